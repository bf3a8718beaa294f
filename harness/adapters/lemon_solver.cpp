// LEMON as a solver for `tricert diff --exec` and `bench --exec`.
//
//     g++ -O2 -std=c++17 -o lemon_solver lemon_solver.cpp -llemon
#include <lemon/connectivity.h>
#include <lemon/gomory_hu.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <set>

#include "protocol.hpp"

using tricert::print;
using Base = lemon::SmartGraph;

struct Graph : Base {
    explicit Graph(const tricert::Graph& in) {
        for (int v = 0; v < in.n; v++) addNode();
        for (const auto& [u, v] : in.edges) addEdge(nodeFromId(u), nodeFromId(v));
    }
};

static int mincut(const tricert::Graph& in) {
    const Graph g(in);
    const Base::EdgeMap<int> capacity(g, 1);
    lemon::NagamochiIbaraki<Base> method(g, capacity);
    method.run();
    return method.minCutValue();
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

int main() {
    return tricert::serve({
        {"mincut", [](const tricert::Graph& in) { print(mincut(in)); }},
        {"edge", [](const tricert::Graph& in) { print(in.n >= 2 && mincut(in) >= tricert::k()); }},
        {"components", components},
        {"bridges", bridges},
        {"cut-vertices", cut_vertices},
        {"blocks", blocks},
    });
}
