// The program's side of `tricert diff --exec`, for solvers in C++17.
//
// Call serve with a function for each question that you answer. It answers the one
// that tricert asks, about one graph or, with --batch, about one after another.
//
//     int main() {
//         return tricert::serve({{"mincut", [](const tricert::Graph& g) { tricert::print(cut(g.n, g.edges)); }}});
//     }
//
// The forms side and edges have functions of their own, under "mincut side" or "blocks edges".
// The questions with weights go in a second list. For --fractions, call serve<double>.
#pragma once

#include <cstdlib>
#include <functional>
#include <iomanip>
#include <iostream>
#include <limits>
#include <map>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace tricert {

using Edges = std::vector<std::pair<int, int>>;

struct Graph {
    int n;  // the vertices are 0 to n-1
    Edges edges;
};

// With arcs, an edge leads from its first end to its second. The source is 0 and the sink n-1.
template <class Weight = long long>
struct GraphWithWeights : Graph {
    std::vector<Weight> weights;  // one for each edge
};

inline std::string setting(const char* name, const char* otherwise) {
    const char* value = std::getenv(name);
    return value ? value : otherwise;
}

// The k of the questions edge, vertex and components.
inline int k() { return std::stoi(setting("TRICERT_K", "3")); }

// Prints a number or a bool, the ends of an edge, or a list after its length: so
// a vector of vertices, of edges or of vectors of vertices is a whole answer.
inline void print(long long number) { std::cout << number << '\n'; }

inline void print(const std::pair<int, int>& edge) { std::cout << edge.first << ' ' << edge.second << '\n'; }

template <class T>
void print(const std::vector<T>& list) {
    print(list.size());
    for (const T& item : list) print(item);
}

// Prints a weight, whole or not, with all its digits.
template <class Weight>
void print_weight(Weight weight) {
    std::cout << std::setprecision(std::numeric_limits<Weight>::max_digits10) << weight << '\n';
}

template <class Input>
using AnswersByQuestion = std::map<std::string, std::function<void(const Input&)>>;

// Returns the exit status.
template <class Weight = long long>
int serve(const AnswersByQuestion<Graph>& plain, const AnswersByQuestion<GraphWithWeights<Weight>>& weighted = {}) {
    constexpr int cannot_run = 126;  // tells tricert that this is no finding
    std::string question = setting("TRICERT_QUESTION", "components");
    const std::string form = setting("TRICERT_ANSWER", "");
    if (form == "side" || form == "edges") question += " " + form;
    const bool has_weights = weighted.count(question);
    if (!has_weights && !plain.count(question)) {
        std::cerr << "this solver does not answer the question " << question << '\n';
        return cannot_run;
    }
    if (has_weights && std::is_integral_v<Weight> && setting("TRICERT_FRACTIONS", "0") == "1") {
        std::cerr << "this solver takes only whole weights\n";
        return cannot_run;
    }

    const bool batch = setting("TRICERT_BATCH", "0") == "1";
    std::ios::sync_with_stdio(false);
    GraphWithWeights<Weight> g;
    for (std::size_t m; std::cin >> g.n >> m;) {
        g.edges.resize(m);
        g.weights.resize(has_weights ? m : 0);
        for (std::size_t e = 0; e < m; e++) {
            std::cin >> g.edges[e].first >> g.edges[e].second;
            if (has_weights) std::cin >> g.weights[e];
        }
        if (has_weights) {
            weighted.at(question)(g);
        } else {
            plain.at(question)(g);
        }
        if (batch) std::cout << "end" << std::endl;
    }
    return 0;
}

}  // namespace tricert
