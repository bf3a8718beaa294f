// The Boost Graph Library as a solver for `tricert diff --exec` and `bench --exec`.
//
//     g++ -O2 -std=c++17 -o boost_solver boost_solver.cpp
//
// It finds the minimum cut with edge_connectivity, or, given the argument
// stoer-wagner, with stoer_wagner_min_cut.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/edge_connectivity.hpp>
#include <boost/graph/stoer_wagner_min_cut.hpp>
#include <set>

#include "protocol.hpp"

using tricert::print;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                    boost::property<boost::edge_index_t, int>>;

static Graph graph(const tricert::Graph& in) { return Graph(in.edges.begin(), in.edges.end(), in.n); }

static int edge_connectivity(const tricert::Graph& in) {
    Graph g = graph(in);
    std::vector<Graph::edge_descriptor> cut;
    return boost::edge_connectivity(g, std::back_inserter(cut));
}

static int stoer_wagner(const tricert::Graph& in) {
    return boost::stoer_wagner_min_cut(graph(in), boost::static_property_map<int, Graph::edge_descriptor>(1));
}

static void cut_vertices(const tricert::Graph& in) {
    std::vector<int> vertices;
    boost::articulation_points(graph(in), std::back_inserter(vertices));
    print(vertices);
}

static void blocks(const tricert::Graph& in) {
    Graph g = graph(in);
    const auto block = boost::get(boost::edge_index, g);
    std::vector<std::set<int>> members(boost::biconnected_components(g, block));
    for (const auto e : boost::make_iterator_range(boost::edges(g))) {
        const int u = boost::source(e, g), v = boost::target(e, g);
        if (u != v) members.at(block[e]).insert({u, v});  // a loop is in no block
    }
    print(members.size());
    for (const auto& vertices : members) print(std::vector<int>(vertices.begin(), vertices.end()));
}

int main(int argc, char** argv) {
    if (argc > 2 || (argc == 2 && std::string(argv[1]) != "stoer-wagner")) {
        std::cerr << "usage: boost_solver [stoer-wagner]\n";
        return 126;
    }
    const auto mincut = argc == 2 ? stoer_wagner : edge_connectivity;
    return tricert::serve({
        {"mincut", [=](const tricert::Graph& in) { print(mincut(in)); }},
        {"edge", [=](const tricert::Graph& in) { print(in.n >= 2 && mincut(in) >= tricert::k()); }},
        {"cut-vertices", cut_vertices},
        {"blocks", blocks},
    });
}
