// The Boost Graph Library as a solver for `tricert diff --exec` and `bench --exec`.
//
//     g++ -O2 -std=c++17 -o boost_solver boost_solver.cpp
//
// It finds the minimum cut with edge_connectivity, or, given the argument stoer-wagner, with
// stoer_wagner_min_cut; only that one takes weights or gives a side. It finds the maximum flow
// with push_relabel_max_flow, unless the argument is boykov-kolmogorov or edmonds-karp; only
// boykov_kolmogorov_max_flow gives a side.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/edge_connectivity.hpp>
#include <boost/graph/edmonds_karp_max_flow.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <boost/graph/stoer_wagner_min_cut.hpp>
#include <set>

#include "protocol.hpp"

using tricert::print;
using Weighted = tricert::GraphWithWeights<>;
using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                    boost::property<boost::edge_index_t, int>>;

struct Cut {
    long long value;
    std::vector<int> side;
};

static void print(const Cut& cut) {
    print(cut.value);
    print(cut.side);
}

static Graph graph(const tricert::Graph& in) {
    Graph g(in.n);
    int index = 0;
    for (const auto& [u, v] : in.edges) boost::add_edge(u, v, index++, g);
    return g;
}

static Weighted with_unit_weights(const tricert::Graph& in) { return {in, std::vector(in.edges.size(), 1LL)}; }

static int edge_connectivity(const tricert::Graph& in) {
    Graph g = graph(in);
    std::vector<Graph::edge_descriptor> cut;
    return boost::edge_connectivity(g, std::back_inserter(cut));
}

static Cut weighted_cut(const Weighted& in) {
    const Graph g = graph(in);
    const auto weight = boost::make_iterator_property_map(in.weights.begin(), boost::get(boost::edge_index, g));
    const auto parity = boost::make_one_bit_color_map(in.n, boost::get(boost::vertex_index, g));
    Cut cut{boost::stoer_wagner_min_cut(g, weight, boost::parity_map(parity)), {}};
    for (int v = 0; v < in.n; v++) {
        if (boost::get(parity, v)) cut.side.push_back(v);
    }
    return cut;
}

static int stoer_wagner(const tricert::Graph& in) { return weighted_cut(with_unit_weights(in)).value; }

struct Arc {
    long long capacity, residual;
    boost::adjacency_list_traits<boost::vecS, boost::vecS, boost::directedS>::edge_descriptor reverse;
};

static Cut maxflow(const Weighted& in, const std::string& method) {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Arc> g(in.n);
    for (std::size_t e = 0; e < in.edges.size(); e++) {
        const auto [u, v] = in.edges[e];
        const auto forward = boost::add_edge(u, v, Arc{in.weights[e], 0, {}}, g).first;
        g[forward].reverse = boost::add_edge(v, u, Arc{0, 0, forward}, g).first;
    }
    const auto capacity = boost::get(&Arc::capacity, g), residual = boost::get(&Arc::residual, g);
    const auto reverse = boost::get(&Arc::reverse, g);
    const auto index = boost::get(boost::vertex_index, g);
    const int source = 0, sink = in.n - 1;
    if (method == "edmonds-karp") {
        const auto maps = boost::capacity_map(capacity).residual_capacity_map(residual).reverse_edge_map(reverse);
        return {boost::edmonds_karp_max_flow(g, source, sink, maps), {}};
    }
    if (method != "boykov-kolmogorov") {
        return {boost::push_relabel_max_flow(g, source, sink, capacity, residual, reverse, index), {}};
    }
    std::vector<boost::default_color_type> colour(in.n);
    Cut cut{boost::boykov_kolmogorov_max_flow(g, capacity, residual, reverse, colour.data(), index, source, sink), {}};
    for (int v = 0; v < in.n; v++) {
        if (colour[v] == boost::black_color) cut.side.push_back(v);
    }
    return cut;
}

static void cut_vertices(const tricert::Graph& in) {
    std::vector<int> vertices;
    boost::articulation_points(graph(in), std::back_inserter(vertices));
    print(vertices);
}

// Returns the block of each edge. One that the library passes over keeps the 0 of a new map.
static std::vector<int> edge_blocks(const tricert::Graph& in) {
    const Graph g = graph(in);
    std::vector<int> block(in.edges.size());
    const auto index = boost::get(boost::edge_index, g);
    boost::biconnected_components(g, boost::make_iterator_property_map(block.begin(), index));
    return block;
}

static void blocks(const tricert::Graph& in) {
    const std::vector<int> block = edge_blocks(in);
    std::map<int, std::set<int>> members;
    for (std::size_t e = 0; e < block.size(); e++) {
        const auto [u, v] = in.edges[e];
        if (u != v) members[block[e]].insert({u, v});  // a loop is in no block
    }
    print(members.size());
    for (const auto& [label, vertices] : members) print(std::vector<int>(vertices.begin(), vertices.end()));
}

int main(int argc, char** argv) {
    const std::set<std::string> methods = {"stoer-wagner", "boykov-kolmogorov", "edmonds-karp"};
    const std::string method = argc == 2 ? argv[1] : "";
    if (argc > 1 && !methods.count(method)) {
        std::cerr << "usage: boost_solver [stoer-wagner | boykov-kolmogorov | edmonds-karp]\n";
        return 126;
    }
    const auto mincut = method == "stoer-wagner" ? stoer_wagner : edge_connectivity;
    return tricert::serve(
        {
            {"mincut", [=](const tricert::Graph& in) { print(mincut(in)); }},
            {"mincut side", [](const tricert::Graph& in) { print(weighted_cut(with_unit_weights(in))); }},
            {"edge", [=](const tricert::Graph& in) { print(in.n >= 2 && mincut(in) >= tricert::k()); }},
            {"cut-vertices", cut_vertices},
            {"blocks", blocks},
            {"blocks edges", [](const tricert::Graph& in) { for (int block : edge_blocks(in)) print(block); }},
        },
        {
            {"weighted-mincut", [](const Weighted& in) { print(weighted_cut(in).value); }},
            {"weighted-mincut side", [](const Weighted& in) { print(weighted_cut(in)); }},
            {"maxflow", [=](const Weighted& in) { print(maxflow(in, method).value); }},
            {"maxflow side", [](const Weighted& in) { print(maxflow(in, "boykov-kolmogorov")); }},
        });
}
