package reports

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"
)

// inspector loads the page at the widths of a phone and a desktop, opens every
// fold, and writes down what is wrong with the layout.
const inspector = `<!doctype html><meta charset="utf-8"><pre id="out"></pre>
<iframe width="360" height="700" srcdoc="%s"></iframe><iframe width="1280" height="700" srcdoc="%[1]s"></iframe>
<script>
onload = () => out.textContent = JSON.stringify([...document.querySelectorAll("iframe")].map(frame => {
  const doc = frame.contentDocument, all = query => [...doc.querySelectorAll(query)], faults = [];
  all("details").forEach(fold => fold.open = true);
  if (doc.documentElement.scrollWidth > doc.documentElement.clientWidth) faults.push("the page scrolls sideways");
  if (all("script, [src], link:not([href^='data:'])").length) faults.push("the page has scripts or needs other files");
  if (doc.querySelector("#headline svg").getBoundingClientRect().bottom > 700) faults.push("the verdict and its chart need more than one screen");
  all("nav a").forEach(link => doc.querySelector(link.getAttribute("href")) || faults.push("dead link " + link.textContent));
  for (const svg of all("svg")) {
    const frame = svg.getBoundingClientRect(), texts = [...svg.querySelectorAll("text")];
    if (frame.width < 300) faults.push("a plot is too small to read");
    texts.forEach((text, i) => {
      const a = text.getBoundingClientRect();
      if (a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom) faults.push("cut off: " + text.textContent);
      for (const other of texts.slice(0, i)) {
        const b = other.getBoundingClientRect();
        if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3)
          faults.push(text.textContent + " overlaps " + other.textContent);
      }
    });
  }
  return {faults, plots: all("svg").length, columns: new Set(all("svg").map(svg => svg.getBoundingClientRect().left)).size,
    first: doc.querySelector("h1").textContent, folds: all("#families summary").map(fold => fold.textContent)};
}));
</script>`

func TestPageInBrowser(t *testing.T) {
	browser, err := exec.LookPath(cmp.Or(os.Getenv("TRICERT_BROWSER"), "chromium"))
	if err != nil {
		t.Skip("chromium is not installed; TRICERT_BROWSER may name another build of Chrome")
	}
	limit, err := exec.Command("sh", "-c", "ulimit -v").Output()
	if err == nil && strings.TrimSpace(string(limit)) != "unlimited" {
		t.Skip("Chrome reserves far more address space than it uses, and does not start under 'ulimit -v'")
	}
	long := strings.Repeat("a-long-file-name/", 8)
	r := open(t, makeUp(t, "old", models, "grid"), makeUp(t, "new", models, "grid", hostile, long))
	var page strings.Builder
	if err := r.doc.WriteHTML(&page); err != nil {
		t.Fatal(err)
	}
	plots := 0
	for _, p := range r.doc.Pictures() {
		plots += len(p.Sheet)
	}
	var views []struct {
		Faults, Folds  []string
		Plots, Columns int
		First          string
	}
	dom := load(t, browser, fmt.Sprintf(inspector, html.EscapeString(page.String())))
	found := regexp.MustCompile(`<pre id="out">(.*?)</pre>`).FindStringSubmatch(dom)
	if found == nil || json.Unmarshal([]byte(html.UnescapeString(found[1])), &views) != nil || len(views) != 2 {
		t.Fatalf("the browser gave %.500s", dom)
	}
	for i, v := range views {
		if len(v.Faults) > 0 || v.Plots != plots || v.Columns < i+1 || i == 0 && v.Columns > 1 || v.First != "Is linear faster than greedy?" || len(v.Folds) != 3 || v.Folds[1] != hostile {
			t.Errorf("view %d of a page with %d plots: %+v", i, plots, v)
		}
	}
}

// load returns the document after the browser has run its scripts.
func load(t *testing.T, browser, page string) string {
	dir, err := os.MkdirTemp("", "browser") // not t.TempDir: the browser's children may still be writing at the end
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()
	file := filepath.Join(dir, "page.html")
	if err := os.WriteFile(file, []byte(page), 0o666); err != nil {
		t.Fatal(err)
	}
	args := append(strings.Fields(`--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
		--disable-component-update --disable-sync --dump-dom`), "--user-data-dir="+filepath.Join(dir, "profile"))
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium does not start as root otherwise
	}
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, browser, append(args, file)...)
	var stderr strings.Builder
	cmd.Stderr, cmd.WaitDelay = &stderr, 5*time.Second
	dom, err := cmd.Output()
	if len(dom) == 0 {
		t.Fatalf("%s: %v\n%s", browser, err, &stderr)
	}
	return string(dom)
}
