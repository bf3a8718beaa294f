// LEMON as a solver for `tricert diff --exec` and `bench --exec`.
//
//     g++ -O2 -std=c++17 -o lemon_solver lemon_solver.cpp -llemon
#include <lemon/connectivity.h>
#include <lemon/gomory_hu.h>
#include <lemon/hao_orlin.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <set>

#include "protocol.hpp"

using tricert::print;
using Base = lemon::SmartGraph;
using Arcs = lemon::SmartDigraph;
using Weighted = tricert::GraphWithWeights<>;

struct Graph : Base {
    explicit Graph(const tricert::Graph& in) {
        for (int v = 0; v < in.n; v++) addNode();
        for (const auto& [u, v] : in.edges) addEdge(nodeFromId(u), nodeFromId(v));
    }
};

struct Network : Arcs {
    ArcMap<long long> capacity{*this};

    explicit Network(const Weighted& in) {
        for (int v = 0; v < in.n; v++) addNode();
        for (std::size_t e = 0; e < in.edges.size(); e++) {
            const Arc arc = addArc(nodeFromId(in.edges[e].first), nodeFromId(in.edges[e].second));
            capacity[arc] = in.weights[e];
        }
    }
};

struct Cut {
    long long value;
    std::vector<int> side;
};

static void print(const Cut& cut) {
    print(cut.value);
    print(cut.side);
}

// Returns the cut of a method that has run on g.
template <class G, class Method>
static Cut cut_of(const G& g, const Method& method, long long value) {
    typename G::template NodeMap<bool> inside(g, false);
    method.minCutMap(inside);
    Cut cut{value, {}};
    for (int v = 0; v < g.nodeNum(); v++) {
        if (inside[g.nodeFromId(v)]) cut.side.push_back(v);
    }
    return cut;
}

static Cut weighted_cut(const Weighted& in) {
    const Graph g(in);
    Base::EdgeMap<long long> capacity(g);
    for (Base::EdgeIt e(g); e != lemon::INVALID; ++e) capacity[e] = in.weights[g.id(e)];
    lemon::NagamochiIbaraki<Base, Base::EdgeMap<long long>> method(g, capacity);
    method.run();
    return cut_of(g, method, method.minCutValue());
}

static Cut mincut(const tricert::Graph& in) { return weighted_cut({in, std::vector(in.edges.size(), 1LL)}); }

static Cut directed_cut(const Weighted& in) {
    const Network g(in);
    lemon::HaoOrlin<Arcs, Arcs::ArcMap<long long>> method(g, g.capacity);
    method.run();
    return cut_of(g, method, method.minCutValue());
}

static Cut maxflow(const Weighted& in) {
    const Network g(in);
    lemon::Preflow<Arcs, Arcs::ArcMap<long long>> method(g, g.capacity, g.nodeFromId(0), g.nodeFromId(in.n - 1));
    method.run();
    return cut_of(g, method, method.flowValue());
}

// In a Gomory-Hu tree, the lightest edge between two vertices is their least cut
// in the graph. So a component is named by the highest vertex that it reaches.
static void components(const tricert::Graph& in) {
    if (in.n == 0) return print(0);  // the tree needs a root
    const Graph g(in);
    const Base::EdgeMap<int> capacity(g, 1);
    lemon::GomoryHu<Base> tree(g, capacity);
    tree.run();
    const int k = tricert::k();
    std::map<int, std::vector<int>> members;
    for (int v = 0; v < in.n; v++) {
        Base::Node top = g.nodeFromId(v);
        while (tree.predNode(top) != lemon::INVALID && tree.predValue(top) >= k) top = tree.predNode(top);
        members[g.id(top)].push_back(v);
    }
    print(members.size());
    for (const auto& [top, vertices] : members) print(vertices);
}

static void bridges(const tricert::Graph& in) {
    const Graph g(in);
    Base::EdgeMap<bool> is_bridge(g, false);
    lemon::biEdgeConnectedCutEdges(g, is_bridge);
    tricert::Edges list;
    for (Base::EdgeIt e(g); e != lemon::INVALID; ++e) {
        if (is_bridge[e]) list.push_back(in.edges[g.id(e)]);
    }
    print(list);
}

// LEMON defines a loop to be a block, and its vertex a cut vertex. That is another
// question, so this one is put without the loops.
static void cut_vertices(tricert::Graph in) {
    const auto is_loop = [](const auto& edge) { return edge.first == edge.second; };
    in.edges.erase(std::remove_if(in.edges.begin(), in.edges.end(), is_loop), in.edges.end());
    const Graph g(in);
    Base::NodeMap<bool> is_cut(g, false);
    lemon::biNodeConnectedCutNodes(g, is_cut);
    std::vector<int> list;
    for (int v = 0; v < in.n; v++) {
        if (is_cut[g.nodeFromId(v)]) list.push_back(v);
    }
    print(list);
}

static void blocks(const tricert::Graph& in) {
    const Graph g(in);
    Base::EdgeMap<int> block(g);
    std::vector<std::set<int>> members(lemon::biNodeConnectedComponents(g, block));
    for (Base::EdgeIt e(g); e != lemon::INVALID; ++e) {
        members.at(block[e]).insert({g.id(g.u(e)), g.id(g.v(e))});
    }
    print(members.size());
    for (const auto& vertices : members) print(std::vector<int>(vertices.begin(), vertices.end()));
}

static void edge_blocks(const tricert::Graph& in) {
    const Graph g(in);
    Base::EdgeMap<int> block(g);
    lemon::biNodeConnectedComponents(g, block);
    for (int e = 0; e < g.edgeNum(); e++) print(block[g.edgeFromId(e)]);
}

int main() {
    return tricert::serve(
        {
            {"mincut", [](const tricert::Graph& in) { print(mincut(in).value); }},
            {"mincut side", [](const tricert::Graph& in) { print(mincut(in)); }},
            {"edge", [](const tricert::Graph& in) { print(in.n >= 2 && mincut(in).value >= tricert::k()); }},
            {"components", components},
            {"bridges", bridges},
            {"cut-vertices", cut_vertices},
            {"blocks", blocks},
            {"blocks edges", edge_blocks},
        },
        {
            {"weighted-mincut", [](const Weighted& in) { print(weighted_cut(in).value); }},
            {"weighted-mincut side", [](const Weighted& in) { print(weighted_cut(in)); }},
            {"directed-mincut", [](const Weighted& in) { print(directed_cut(in).value); }},
            {"directed-mincut side", [](const Weighted& in) { print(directed_cut(in)); }},
            {"maxflow", [](const Weighted& in) { print(maxflow(in).value); }},
            {"maxflow side", [](const Weighted& in) { print(maxflow(in)); }},
        });
}
