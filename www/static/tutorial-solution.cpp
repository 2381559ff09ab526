#include <algorithm>
#include <iostream>
#include <queue>
#include <set>
#include <vector>
using namespace std;
using ll = long long;
const ll INF = 4e18; // It is above every distance, and twice it still fits.

struct Dinic {
    struct Arc { int to; ll room; };
    vector<Arc> arcs; // Arcs a and a ^ 1 are the reverse of each other.
    vector<vector<int>> leaving;
    vector<int> level, current;

    explicit Dinic(int nodes) : leaving(nodes) {}

    void add(int from, int to, ll capacity) {
        leaving[from].push_back(arcs.size());
        arcs.push_back({to, capacity});
        leaving[to].push_back(arcs.size());
        arcs.push_back({from, 0});
    }

    bool findLevels(int s, int t) {
        level.assign(leaving.size(), -1);
        level[s] = 0;
        for (queue<int> q({s}); !q.empty(); q.pop())
            for (int a : leaving[q.front()])
                if (arcs[a].room > 0 && level[arcs[a].to] < 0) {
                    level[arcs[a].to] = level[q.front()] + 1;
                    q.push(arcs[a].to);
                }
        return level[t] >= 0;
    }

    // Augments one path that climbs the levels, and returns its bottleneck.
    ll augment(int u, int t, ll limit) {
        if (u == t) return limit;
        for (int &i = current[u]; i < (int)leaving[u].size(); i++) {
            int a = leaving[u][i], v = arcs[a].to;
            if (arcs[a].room == 0 || level[v] != level[u] + 1) continue;
            if (ll sent = augment(v, t, min(limit, arcs[a].room))) {
                arcs[a].room -= sent;
                arcs[a ^ 1].room += sent;
                return sent;
            }
        }
        return 0;
    }

    ll maxFlow(int s, int t) {
        ll flow = 0;
        while (findLevels(s, t)) {
            current.assign(leaving.size(), 0);
            while (ll sent = augment(s, t, INF)) flow += sent;
        }
        return flow;
    }
};

// Reads a count and its entries. The set drops repeats, and numbers from 0.
set<int> readList() {
    int count, entry;
    set<int> entries;
    cin >> count;
    while (count-- && cin >> entry) entries.insert(entry - 1);
    return entries;
}

int main() {
    int n, m, e, x;
    ll w, d, demand = 0;
    cin >> n >> m >> e >> w >> d >> x;
    vector<ll> cargo(n), special(x);
    for (ll &amount : cargo) cin >> amount;
    for (ll &amount : special) cin >> amount; // Special cargo affects nothing.
    for (ll amount : cargo) demand += amount;
    vector<set<int>> sourcesOf(m);
    for (auto &sources : sourcesOf) sources = readList();
    set<int> exits = readList();

    // Routes run both ways, and of repeated routes the cheapest counts.
    vector<vector<ll>> K(m, vector<ll>(m, INF));
    for (int i = 0; i < m; i++) K[i][i] = 0;
    for (int route = 0; route < e; route++) {
        int u, v;
        ll cost;
        cin >> u >> v >> cost;
        u--, v--;
        K[u][v] = K[v][u] = min(K[u][v], cost);
    }
    // In Floyd-Warshall, the island in the middle must be the outer loop.
    for (int k = 0; k < m; k++)
        for (int i = 0; i < m; i++)
            for (int j = 0; j < m; j++)
                K[i][j] = min(K[i][j], K[i][k] + K[k][j]);

    // Island i has the in node i and the out node m + i.
    auto isFeasible = [&](ll V) {
        int firstSource = 2 * m, S = firstSource + n, T = S + 1;
        Dinic network(T + 1);
        for (int s = 0; s < n; s++) network.add(S, firstSource + s, cargo[s]);
        for (int i = 0; i < m; i++) {
            network.add(i, m + i, w);
            for (int s : sourcesOf[i]) network.add(firstSource + s, i, d);
            for (int j = 0; j < m; j++)
                if (i != j && K[i][j] <= V) network.add(m + i, j, d);
        }
        for (int i : exits) network.add(m + i, T, d);
        return network.maxFlow(S, T) == demand;
    };

    // The candidates are 0 and every finite distance.
    set<ll> distinct = {0};
    for (auto &row : K)
        for (ll distance : row)
            if (distance < INF) distinct.insert(distance);
    vector<ll> candidates(distinct.begin(), distinct.end());

    int count = candidates.size(), low = 0, high = count;
    while (low < high) {
        int mid = (low + high) / 2;
        if (isFeasible(candidates[mid])) high = mid;
        else low = mid + 1;
    }
    cout << (low < count ? candidates[low] : -1) << '\n';
}
