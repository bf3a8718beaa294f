package compat_test

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/tricert/tricert/internal/testkit/compat"
	"github.com/tricert/tricert/internal/testkit/needs"
)

const module = "github.com/tricert/tricert/"

// TestInterfaceIsKept records the exported names of every public package.
func TestInterfaceIsKept(t *testing.T) {
	needs.Program(t, "go")
	out, err := exec.Command("go", "list", "-deps", "-export", "-f", "{{.ImportPath}} {{.Name}} {{.Export}}", module+"...").Output()
	if err != nil {
		t.Fatal(err)
	}
	exports, public := map[string]string{}, []string{}
	for line := range strings.Lines(string(out)) {
		f := strings.SplitN(strings.TrimRight(line, "\r\n"), " ", 3)
		exports[f[0]] = f[2]
		if strings.HasPrefix(f[0], module) && f[1] != "main" && !strings.Contains(f[0]+"/", "/internal/") {
			public = append(public, f[0])
		}
	}
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	var lines []string
	for _, path := range public {
		pkg, err := packages.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(name); object.Exported() {
				for _, feature := range features(object) {
					lines = append(lines, strings.TrimPrefix(path, module)+": "+feature)
				}
			}
		}
	}
	for _, line := range lines {
		if strings.Contains(line, "internal/") {
			t.Errorf("users cannot name an internal type: %s", line)
		}
	}
	compat.Check(t, "testdata/api.txt", lines)
}

// features describes what a program may assume of an object, a line for each
// thing that can be added alone. An interface that others can implement is one
// line, since a new method breaks them.
func features(object types.Object) []string {
	switch object := object.(type) {
	case *types.Const:
		return []string{fmt.Sprintf("const %s %s = %s", object.Name(), spell(object.Type()), object.Val().ExactString())}
	case *types.Func:
		return []string{"func " + object.Name() + signature(object.Signature())}
	case *types.TypeName:
		return typeFeatures(object)
	}
	return []string{"var " + object.Name() + " " + spell(object.Type())}
}

func typeFeatures(object *types.TypeName) (lines []string) {
	t := object.Type()
	name := "type " + strings.TrimPrefix(spell(t), strings.TrimPrefix(object.Pkg().Path(), module)+".")
	switch under := t.Underlying().(type) {
	case *types.Struct:
		lines = append(lines, name+" struct")
		if types.Comparable(t) {
			lines = append(lines, name+" is comparable")
		}
		for field := range under.Fields() {
			if field.Exported() {
				lines = append(lines, name+" field "+field.Name()+" "+spell(field.Type()))
			}
		}
	case *types.Interface:
		var methods []string
		for method := range under.Methods() {
			if !method.Exported() {
				methods = []string{"sealed"}
				break
			}
			methods = append(methods, method.Name())
		}
		lines = append(lines, name+" interface: "+strings.Join(methods, ", "))
	default:
		lines = append(lines, name+" "+spell(under))
	}
	for prefix, receiver := range map[string]types.Type{" method ": t, " pointer method ": types.NewPointer(t)} {
		for selection := range types.NewMethodSet(receiver).Methods() {
			if method, ok := selection.Obj().(*types.Func); ok && method.Exported() {
				lines = append(lines, name+prefix+method.Name()+signature(method.Signature()))
			}
		}
	}
	return lines
}

// signature leaves out the names of parameters, which no caller can rely on.
func signature(s *types.Signature) string {
	text := ""
	for param := range s.TypeParams().TypeParams() {
		text += "[" + spell(param.Constraint()) + "]"
	}
	for _, tuple := range []*types.Tuple{s.Params(), s.Results()} {
		var list []string
		for v := range tuple.Variables() {
			list = append(list, spell(v.Type()))
		}
		text += "(" + strings.Join(list, ", ") + ")"
	}
	if s.Variadic() {
		text += " variadic"
	}
	return text
}

func spell(t types.Type) string {
	return types.TypeString(t, func(p *types.Package) string { return strings.TrimPrefix(p.Path(), module) })
}
