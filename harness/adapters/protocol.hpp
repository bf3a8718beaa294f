// The program's side of `tricert diff --exec`, for solvers in C++17.
//
// Call serve with a function for each question that you answer. It answers the one
// that tricert asks, about one graph or, with --batch, about one after another.
//
//     int main() {
//         return tricert::serve({{"mincut", [](const tricert::Graph& g) { tricert::print(cut(g.n, g.edges)); }}});
//     }
#pragma once

#include <cstdlib>
#include <functional>
#include <iostream>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace tricert {

using Edges = std::vector<std::pair<int, int>>;

struct Graph {
    int n;  // the vertices are 0 to n-1
    Edges edges;
};

inline std::string setting(const char* name, const char* otherwise) {
    const char* value = std::getenv(name);
    return value ? value : otherwise;
}

// The k of the questions edge and components.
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

// Returns the exit status.
inline int serve(const std::map<std::string, std::function<void(const Graph&)>>& answers) {
    const std::string question = setting("TRICERT_QUESTION", "components");
    const auto answer = answers.find(question);
    if (answer == answers.end()) {
        std::cerr << "this solver does not answer the question " << question << '\n';
        return 126;  // tells tricert that it cannot be run, which is no finding
    }
    const bool batch = setting("TRICERT_BATCH", "0") == "1";
    std::ios::sync_with_stdio(false);
    Graph g;
    for (std::size_t m; std::cin >> g.n >> m;) {
        g.edges.resize(m);
        for (auto& [u, v] : g.edges) std::cin >> u >> v;
        answer->second(g);
        if (batch) std::cout << "end" << std::endl;
    }
    return 0;
}

}  // namespace tricert
