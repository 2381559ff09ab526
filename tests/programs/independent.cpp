// This solves the standard format with Dijkstra, Dinic and a binary search.
// With no argument it is correct. A name from BUGS switches that one bug on.
// A model wrote it, and labelled each bug with its stage, without seeing the experiments that find the stage.
#include <algorithm>
#include <iostream>
#include <map>
#include <queue>
#include <set>
#include <string>
#include <vector>
using namespace std;
using ll = long long;

const ll INF = 1LL << 61;

enum Bug {
    NONE,
    SETTLED_ON_PUSH, MAX_HEAP, DONE_NOT_RESET, REPEATS_ADD_UP, READS_M_ROUTES,
    W_AND_D_SWAPPED, SUPPLY_CAPPED_AT_D, PAIRS_ADDED_TWICE, PAIRS_ENTER_OUT_HALF, OUT_OFFSET_IS_N,
    ONE_PHASE, USED_OVERWRITTEN, LIMIT_NOT_REDUCED, ARCS_START_AT_ONE, BOTTLENECK_FORGOTTEN,
    STOPS_ONE_EARLY, PRINTS_LAST_PROBE, PROBES_THE_INDEX, LAST_CANDIDATE_UNTRIED, CANDIDATES_ARE_ROUTE_COSTS,
};

const map<string, Bug> BUGS = {
    {"settled-on-push", SETTLED_ON_PUSH},
    {"max-heap", MAX_HEAP},
    {"done-not-reset", DONE_NOT_RESET},
    {"repeats-add-up", REPEATS_ADD_UP},
    {"reads-m-routes", READS_M_ROUTES},
    {"w-and-d-swapped", W_AND_D_SWAPPED},
    {"supply-capped-at-d", SUPPLY_CAPPED_AT_D},
    {"pairs-added-twice", PAIRS_ADDED_TWICE},
    {"pairs-enter-out-half", PAIRS_ENTER_OUT_HALF},
    {"out-offset-is-n", OUT_OFFSET_IS_N},
    {"one-phase", ONE_PHASE},
    {"used-overwritten", USED_OVERWRITTEN},
    {"limit-not-reduced", LIMIT_NOT_REDUCED},
    {"arcs-start-at-one", ARCS_START_AT_ONE},
    {"bottleneck-forgotten", BOTTLENECK_FORGOTTEN},
    {"stops-one-early", STOPS_ONE_EARLY},
    {"prints-last-probe", PRINTS_LAST_PROBE},
    {"probes-the-index", PROBES_THE_INDEX},
    {"last-candidate-untried", LAST_CANDIDATE_UNTRIED},
    {"candidates-are-route-costs", CANDIDATES_ARE_ROUTE_COSTS},
};

Bug bug = NONE;

int n, m, e, x;
ll w, d, demand;
vector<ll> cargo;
vector<set<int>> sourcesOf;
set<int> exits;
vector<map<int, ll>> routes;
vector<vector<ll>> dist;

void addRoute(int u, int v, ll cost) {
    auto [it, isNew] = routes[u].emplace(v, cost);
    if (!isNew) it->second = bug == REPEATS_ADD_UP ? it->second + cost : min(it->second, cost);
}

set<int> readList() {
    int count = 0, item;
    cin >> count;
    set<int> items;
    while (count-- > 0 && cin >> item) items.insert(item);
    return items;
}

void readInput() {
    unsigned long long rawW, rawD;
    cin >> n >> m >> e >> rawW >> rawD >> x;
    w = min<unsigned long long>(rawW, INF);
    d = min<unsigned long long>(rawD, INF);
    if (bug == W_AND_D_SWAPPED) swap(w, d);

    cargo.assign(n + 1, 0);
    for (int s = 1; s <= n; s++) {
        cin >> cargo[s];
        demand += cargo[s];
    }
    // Special cargo affects nothing, so it is read and dropped.
    for (int s = 0; s < x; s++) {
        ll special;
        cin >> special;
    }
    sourcesOf.resize(m + 1);
    for (int i = 1; i <= m; i++) sourcesOf[i] = readList();
    exits = readList();

    routes.resize(m + 1);
    int count = bug == READS_M_ROUTES ? m : e, u, v;
    ll cost;
    while (count-- > 0 && cin >> u >> v >> cost) {
        if (u == v) continue;
        addRoute(u, v, cost);
        addRoute(v, u, cost);
    }
}

void findDistances() {
    dist.assign(m + 1, vector<ll>(m + 1, INF));
    vector<bool> done(m + 1);
    // The queue puts its largest key first, so the keys are negated distances.
    const int sign = bug == MAX_HEAP ? 1 : -1;
    for (int start = 1; start <= m; start++) {
        if (bug != DONE_NOT_RESET) done.assign(m + 1, false);
        vector<ll>& best = dist[start];
        priority_queue<pair<ll, int>> heap;
        best[start] = 0;
        heap.push({0, start});
        while (!heap.empty()) {
            int u = heap.top().second;
            heap.pop();
            if (done[u]) continue;
            done[u] = true;
            for (auto [v, cost] : routes[u]) {
                if (done[v]) continue;
                if (bug == SETTLED_ON_PUSH && best[v] != INF) continue;
                if (best[u] + cost < best[v]) {
                    best[v] = best[u] + cost;
                    heap.push({sign * best[v], v});
                }
            }
        }
    }
}

struct Dinic {
    struct Arc {
        int to, next;
        ll cap;
    };
    vector<Arc> arcs;
    vector<int> head, current, level;
    int source, sink;

    // Arcs are stored in pairs from index 2, so the reverse of arc i is arc i ^ 1 and 0 ends a list.
    Dinic(int nodes, int source, int sink)
        : arcs(bug == ARCS_START_AT_ONE ? 1 : 2), head(nodes), source(source), sink(sink) {}

    void addArc(int from, int to, ll cap) {
        arcs.push_back({to, head[from], cap});
        head[from] = arcs.size() - 1;
        arcs.push_back({from, head[to], 0});
        head[to] = arcs.size() - 1;
    }

    bool bfs() {
        level.assign(head.size(), -1);
        queue<int> waiting;
        level[source] = 0;
        waiting.push(source);
        while (!waiting.empty()) {
            int u = waiting.front();
            waiting.pop();
            for (int i = head[u]; i; i = arcs[i].next) {
                int v = arcs[i].to;
                if (arcs[i].cap > 0 && level[v] < 0) {
                    level[v] = level[u] + 1;
                    waiting.push(v);
                }
            }
        }
        return level[sink] >= 0;
    }

    ll dfs(int u, ll limit) {
        if (u == sink) return limit;
        ll used = 0;
        for (int& i = current[u]; i; i = arcs[i].next) {
            int v = arcs[i].to;
            if (arcs[i].cap <= 0 || level[v] != level[u] + 1) continue;
            ll room = bug == LIMIT_NOT_REDUCED ? limit : limit - used;
            ll offer = bug == BOTTLENECK_FORGOTTEN ? arcs[i].cap : min(room, arcs[i].cap);
            ll pushed = dfs(v, offer);
            arcs[i].cap -= pushed;
            arcs[i ^ 1].cap += pushed;
            used = bug == USED_OVERWRITTEN ? pushed : used + pushed;
            if (used >= limit) break;
        }
        return used;
    }

    ll maxFlow() {
        // A spare slot stands in for the unused end of a contestant's fixed array.
        arcs.push_back({});
        ll total = 0;
        while (bfs()) {
            current = head;
            ll pushed = dfs(source, INF);
            if (pushed == 0) break;
            total += pushed;
            if (bug == ONE_PHASE) break;
        }
        return total;
    }
};

bool feasible(ll threshold) {
    const int supply = 0, base = n + m + max(n, m) + 1;
    auto in = [](int i) { return n + i; };
    auto out = [](int i) { return n + (bug == OUT_OFFSET_IS_N ? n : m) + i; };
    Dinic network(base + 1, supply, base);

    for (int s = 1; s <= n; s++)
        network.addArc(supply, s, bug == SUPPLY_CAPPED_AT_D ? min(cargo[s], d) : cargo[s]);
    for (int i = 1; i <= m; i++) {
        for (int s : sourcesOf[i]) network.addArc(s, in(i), d);
        network.addArc(in(i), out(i), w);
    }
    for (int i = 1; i <= m; i++) {
        for (int j = 1; j <= m; j++) {
            if (i == j || dist[i][j] > threshold) continue;
            network.addArc(out(i), bug == PAIRS_ENTER_OUT_HALF ? out(j) : in(j), d);
            if (bug == PAIRS_ADDED_TWICE) network.addArc(out(j), in(i), d);
        }
    }
    for (int i : exits) network.addArc(out(i), base, d);
    return network.maxFlow() >= demand;
}

vector<ll> findCandidates() {
    vector<ll> values = {0};
    for (int i = 1; i <= m; i++) {
        if (bug == CANDIDATES_ARE_ROUTE_COSTS) {
            for (auto [j, cost] : routes[i]) values.push_back(cost);
        } else {
            for (int j = 1; j <= m; j++)
                if (dist[i][j] < INF) values.push_back(dist[i][j]);
        }
    }
    sort(values.begin(), values.end());
    values.erase(unique(values.begin(), values.end()), values.end());
    return values;
}

ll leastThreshold() {
    const vector<ll> candidates = findCandidates();
    const int end = candidates.size() - (bug == LAST_CANDIDATE_UNTRIED ? 1 : 0);
    int low = 0, high = end, mid = 0;
    while (bug == STOPS_ONE_EARLY ? low + 1 < high : low < high) {
        mid = (low + high) / 2;
        if (feasible(bug == PROBES_THE_INDEX ? mid : candidates[mid])) high = mid;
        else low = mid + 1;
    }
    if (high == end) return -1;
    return candidates[bug == PRINTS_LAST_PROBE ? mid : high];
}

int main(int argc, char** argv) {
    if (argc > 2 || (argc == 2 && !BUGS.count(argv[1]))) {
        cerr << "Give no argument, or one name from bugs.json.\n";
        return 2;
    }
    if (argc == 2) bug = BUGS.at(argv[1]);
    ios::sync_with_stdio(false);
    readInput();
    findDistances();
    cout << leastThreshold() << '\n';
}
