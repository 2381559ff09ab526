// A correct solution for both formats. Each argument turns on one bug: `planted [luogu] [BUG]...`. Its algorithms
// differ from the textbook solver's on purpose: it uses Dijkstra, and capacity scaling on a matrix.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <queue>
#include <set>
#include <string>
#include <thread>
#include <vector>
using namespace std;
using Number = long long;
using Matrix = vector<vector<Number>>;

set<string> planted;
#define HAS(bug) ([] { static const bool is_planted = planted.count(bug); return is_planted; }())

const Number NO_LIMIT = 1e17;
Number unreachable_cost = 1e18;
int standard_count, special_count, island_count, route_count;
vector<Number> cargo, storage, limit;
vector<vector<int>> listed;
vector<bool> is_exit;
Matrix route, dist;

// With the bug "overflow", this truncates a value to 32 bits, as an `int` variable would.
Number stored(Number value) { return HAS("overflow") ? int32_t(value) : value; }

Number next_number() {
    Number value = 0;
    cin >> value;
    return stored(value);
}

void read_route() {
    int from = next_number() - 1, to = next_number() - 1;
    Number cost = next_number(), known = route[from][to];
    if (from == to || (cost == 0 && HAS("zero-is-no-route"))) return;
    if (known != unreachable_cost && !HAS("last-route-wins")) {
        if (HAS("first-route-wins")) cost = known;
        else if (HAS("dearest-route-wins")) cost = max(cost, known);
        else if (HAS("luogu") && !HAS("cheapest-route-wins")) cost += known;
        else cost = min(cost, known);
    }
    route[from][to] = cost;
    if (!HAS("one-way")) route[to][from] = cost;
}

void read_input() {
    standard_count = next_number(), island_count = next_number();
    if (HAS("luogu")) {
        special_count = next_number(), route_count = next_number();
    } else {
        route_count = next_number();
        storage.assign(island_count, next_number());
        limit.assign(island_count, next_number());
        special_count = next_number();
    }
    for (int source = 0; source < standard_count + special_count; source++) cargo.push_back(next_number());
    if (HAS("luogu"))
        for (auto *each : {&storage, &limit})
            for (int island = 0; island < island_count; island++) each->push_back(next_number());
    listed.resize(island_count), is_exit.resize(island_count);
    for (int island = 0; island < island_count; island++) {
        for (int left = next_number(); left > 0; left--) listed[island].push_back(next_number() - 1);
        if (HAS("list-of-two") && listed[island].size() > 2) listed[island].resize(2);
        if (HAS("luogu")) is_exit[island] = next_number();
    }
    if (!HAS("luogu"))
        for (int left = next_number(); left > 0; left--) is_exit[next_number() - 1] = true;
    route.assign(island_count, vector<Number>(island_count, unreachable_cost));
    for (int left = route_count - HAS("last-route-unread"); left > 0; left--) read_route();
}

vector<Number> dijkstra(const vector<vector<int>> &neighbours, int start) {
    vector<Number> best(island_count, unreachable_cost);
    vector<bool> is_done(island_count);
    priority_queue<pair<Number, int>> waiting;
    waiting.push({best[start] = 0, start});
    while (!waiting.empty()) {
        int at = waiting.top().second;
        waiting.pop();
        if (is_done[at]) continue;
        is_done[at] = true;
        for (int to : neighbours[at]) {
            Number length = HAS("longest-leg") ? max(best[at], route[at][to]) : stored(best[at] + route[at][to]);
            if (length >= best[to] || (HAS("first-way-found") && best[to] != unreachable_cost)) continue;
            best[to] = length;
            waiting.push({HAS("heap-upside-down") ? length : -length, to});
        }
    }
    return best;
}

void find_distances() {
    dist = route;
    int m = island_count;
    auto relax = [](int from, int to, int via) { dist[from][to] = min(dist[from][to], dist[from][via] + dist[via][to]); };
    if (HAS("floyd-loop-order")) {
        for (int from = 0; from < m; from++)
            for (int to = 0; to < m; to++)
                for (int via = 0; via < m; via++) relax(from, to, via);
    } else if (HAS("floyd-stops-short")) {
        for (int via = 0; via < m - 1; via++)
            for (int from = 0; from < m; from++)
                for (int to = 0; to < m; to++) relax(from, to, via);
    } else if (!HAS("single-routes")) {
        vector<vector<int>> neighbours(m);
        for (int from = 0; from < m; from++)
            for (int to = 0; to < m; to++)
                if (route[from][to] != unreachable_cost) neighbours[from].push_back(to);
        for (int from = 0; from < m; from++) dist[from] = dijkstra(neighbours, from);
        if (HAS("direct-route-trusted"))
            for (int from = 0; from < m; from++)
                for (int to : neighbours[from]) dist[from][to] = route[from][to];
    }
}

bool is_open(int from, int to, Number v) {
    if (from == to || (dist[from][to] == unreachable_cost && !HAS("infinity-is-a-candidate"))) return false;
    if (HAS("one-way-shipments") && from > to) return false;
    return HAS("strict") ? dist[from][to] < v : dist[from][to] <= v;
}

struct Network {
    Matrix residual;
    vector<vector<int>> next;
    vector<int> level;
    vector<size_t> current_arc;
    int arcs = 0;

    void add(int from, int to, Number capacity) {
        if (++arcs > 20000 && HAS("arc-array-too-small")) abort();
        if (residual[from][to] == 0 && residual[to][from] == 0) next[from].push_back(to), next[to].push_back(from);
        residual[from][to] += capacity;
        if (HAS("reverse-arc-has-capacity")) residual[to][from] += capacity;
    }

    bool label(Number min_residual) {
        level.assign(next.size(), -1), current_arc.assign(next.size(), 0);
        queue<int> waiting({level[0] = 0});
        for (; !waiting.empty(); waiting.pop())
            for (int to : next[waiting.front()])
                if (level[to] < 0 && residual[waiting.front()][to] >= min_residual)
                    level[to] = level[waiting.front()] + 1, waiting.push(to);
        return level[1] >= 0;
    }

    Number one_path(int at, Number min_residual, Number max_amount) {
        if (at == 1) return max_amount;
        for (; current_arc[at] < next[at].size(); current_arc[at]++) {
            int to = next[at][current_arc[at]];
            if (level[to] != level[at] + 1 || residual[at][to] < min_residual) continue;
            if (Number sent = one_path(to, min_residual, min(max_amount, residual[at][to]))) {
                residual[at][to] -= sent;
                if (!HAS("no-undoing")) residual[to][at] += sent;
                return sent;
            }
        }
        return 0;
    }

    Number flow() {
        Number total = 0;
        int phases = 0;
        for (Number min_residual : {1LL << 30, 1LL << 15, 1LL})
            while (label(min_residual)) {
                while (Number sent = one_path(0, min_residual, NO_LIMIT)) total = stored(total + sent);
                if (HAS("one-phase") || (HAS("four-phases") && ++phases == 4)) return total;
            }
        return total;
    }
};

bool special_cargo_arrives(int source, Number v) {
    vector<int> hops(island_count, -1);
    queue<int> waiting;
    for (int island = 0; island < island_count; island++)
        if (count(listed[island].begin(), listed[island].end(), source)) hops[island] = 0, waiting.push(island);
    for (; !waiting.empty(); waiting.pop()) {
        int at = waiting.front();
        if (is_exit[at]) return true;
        if (hops[at] == 1 && HAS("special-by-whole-path")) continue;
        for (int to = 0; to < island_count; to++)
            if (hops[to] < 0 && is_open(at, to, v)) hops[to] = hops[at] + 1, waiting.push(to);
    }
    return false;
}

bool is_feasible(Number v) {
    static Network network;
    int nodes = 2 + standard_count + 2 * island_count;
    if (network.residual.empty() || !HAS("network-not-cleared"))
        network = {Matrix(nodes, vector<Number>(nodes)), vector<vector<int>>(nodes), {}, {}};
    auto in = [](int island) { return 2 + standard_count + island - HAS("node-numbers-collide"); };
    auto out = [](int island) { return 2 + standard_count + island_count + island; };
    Number demand = 0;
    for (int source = 0; source < standard_count; source++)
        network.add(0, 2 + source, cargo[source]), demand = stored(demand + cargo[source]);
    for (int source = standard_count; source < standard_count + special_count; source++) {
        if (HAS("special-in-demand")) demand += cargo[source];
        bool must_arrive = HAS("luogu") && !HAS("special-ignored") && (cargo[source] || HAS("empty-special-must-arrive"));
        if (must_arrive && !special_cargo_arrives(source, v)) return false;
    }
    for (int island = 0; island < island_count; island++) {
        Number d = limit[island], w = storage[island] * (HAS("storage-doubled") ? 2 : 1);
        bool is_unsplit = HAS("no-split") || (HAS("exits-not-split") && is_exit[island]);
        network.add(in(island), out(island), is_unsplit ? NO_LIMIT : w);
        for (int source : listed[island])
            if (source < standard_count)
                network.add(2 + source, in(island), HAS("luogu") || HAS("no-d-on-loading") ? NO_LIMIT : d);
        int exit_node = HAS("exit-skips-storage") ? in(island) : out(island);
        if (is_exit[island]) network.add(exit_node, 1, HAS("no-d-on-exits") ? NO_LIMIT : d);
        if (HAS("exit-arc-twice") && is_exit[island]) network.add(out(island), 1, d);
        for (int to = 0; to < island_count; to++)
            if (is_open(island, to, v)) network.add(out(island), in(to), HAS("no-d-between-islands") ? NO_LIMIT : d);
    }
    return network.flow() >= demand;
}

Number search_skipping_answer(const vector<Number> &candidates) {
    int count = candidates.size(), low = 0, high = count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (is_feasible(candidates[middle])) high = middle - 1;
        else low = middle + 1;
    }
    return low < count ? candidates[low] : -1;
}

Number answer() {
    vector<Number> candidates;
    if (!HAS("no-zero-candidate")) candidates.push_back(0);
    const Matrix &lengths = HAS("route-costs-as-candidates") ? route : dist;
    for (int from = 0; from < island_count; from++)
        for (int to = 0; to < island_count; to++)
            if (from != to && (lengths[from][to] != unreachable_cost || HAS("infinity-is-a-candidate")))
                candidates.push_back(lengths[from][to]);
    if (!HAS("candidates-unsorted")) sort(candidates.begin(), candidates.end());
    candidates.erase(unique(candidates.begin(), candidates.end()), candidates.end());
    if (HAS("search-skips-answer")) return search_skipping_answer(candidates);
    int low = HAS("first-candidate-skipped"), high = int(candidates.size()) - 1 - HAS("last-candidate-skipped");
    Number best = HAS("no-minus-one") ? 0 : -1;
    while (low <= high - HAS("search-ends-early")) {
        int middle = (low + high) / 2;
        if (is_feasible(candidates[middle])) best = HAS("prints-index") ? middle : candidates[middle], high = middle - 1;
        else low = middle + 1;
    }
    return best;
}

void hang() { this_thread::sleep_for(chrono::hours(1)); }

int main(int count, char **arguments) {
    ios::sync_with_stdio(false);
    planted.insert(arguments + 1, arguments + count);
    if (HAS("small-infinity")) unreachable_cost = 9999;
    if (HAS("hangs-once") && !ifstream("ran")) ofstream("ran"), hang();
    read_input();
    if (HAS("wrong-once") && !ifstream("ran")) return ofstream("ran"), cout << 123456, 0;
    if (HAS("hangs-above-8") && island_count > 8) hang();
    find_distances();
    cout << answer() << (HAS("crlf") ? " \r\n" : "\n");
}
