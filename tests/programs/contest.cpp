// A correct solution for the standard format, written as in a contest: global arrays, Floyd-Warshall, and Dinic's
// algorithm on linked lists of arcs. The argument turns on one bug: `contest [BUG]`.
#include <algorithm>
#include <cstdio>
#include <cstring>
#include <vector>
using namespace std;
using ll = long long;

const char *bug = "";
#define HAS(name) ([] { static const bool is_planted = !strcmp(bug, name); return is_planted; }())

const int MAX_ISLANDS = 310, MAX_NODES = 1000, MAX_ARCS = 4000000;
const ll INF = 1e18;
int n, m, e, x, supply, base;
ll w, d, demand, cargo[MAX_ISLANDS], K[MAX_ISLANDS][MAX_ISLANDS];
vector<int> listed[MAX_ISLANDS], exits;
vector<ll> candidates;
bool is_exit[MAX_ISLANDS];

int head[MAX_NODES], current[MAX_NODES], level[MAX_NODES], target[MAX_ARCS], next_arc[MAX_ARCS], last_arc = 1;
ll residual[MAX_ARCS];

void read_input() {
    scanf("%d %d %d %lld %lld %d", &n, &m, &e, &w, &d, &x);
    if (HAS("w-and-d-swapped")) swap(w, d);
    for (int i = 1; i <= n + x; i++) scanf("%lld", &cargo[i]);
    for (int i = 1; i <= n; i++) demand = cargo[i] + (HAS("demand-is-last-cargo") ? 0 : demand);
    for (int i = 1, count; i <= m + 1; i++) {
        vector<int> &list = i <= m ? listed[i] : exits;
        scanf("%d", &count), list.resize(count);
        for (int &item : list) scanf("%d", &item);
    }
    if (HAS("first-exit-only")) exits.resize(min<size_t>(exits.size(), 1));
    for (int i : exits) is_exit[i] = true;
    for (int i = 1; i <= m; i++)
        for (int j = 1; j <= m; j++) K[i][j] = i == j ? 0 : HAS("infinity-overflows") ? 0x7f7f7f7f7f7f7f7f : INF;
    for (int left = e, u, v; left > 0; left--) {
        ll cost;
        scanf("%d %d %lld", &u, &v, &cost);
        if (HAS("repeats-add-up") && u != v && K[u][v] < INF) K[u][v] = K[v][u] = K[u][v] + cost;
        else K[u][v] = K[v][u] = min(K[u][v], cost);
    }
}

void collect_candidates() {
    candidates = {0};
    for (int i = 1; i <= (HAS("candidates-from-first-row") ? 1 : m); i++)
        for (int j = i + 1; j <= m - HAS("candidates-miss-last-island"); j++)
            if (K[i][j] < INF) candidates.push_back(K[i][j]);
    if (!HAS("unsorted")) sort(candidates.begin(), candidates.end());
    if (HAS("sorted-descending")) reverse(candidates.begin(), candidates.end());
    candidates.erase(unique(candidates.begin(), candidates.end()), candidates.end());
}

void floyd() {
    int count = HAS("floyd-over-n") ? min(n, m) : m;
    for (int a = 1 + HAS("floyd-skips-first"); a <= count; a++)
        for (int b = 1; b <= count; b++)
            for (int c = 1; c <= count; c++) {
                int k = a, i = b, j = c;
                if (HAS("floyd-ijk")) i = a, j = b, k = c;
                if (HAS("floyd-ikj")) i = a, k = b, j = c;
                if (HAS("floyd-upper-half") && j < i) continue;
                if (HAS("floyd-fills-gaps-only") && K[i][j] < INF) continue;
                if (HAS("floyd-skips-zero") && (!K[i][k] || !K[k][j])) continue;
                ll sum = (unsigned long long)K[i][k] + K[k][j];
                K[i][j] = min(K[i][j], HAS("floyd-takes-max") ? max(K[i][k], K[k][j]) : sum);
            }
}

void add(int from, int to, ll capacity) {
    target[++last_arc] = to, residual[last_arc] = capacity, next_arc[last_arc] = head[from], head[from] = last_arc;
    target[++last_arc] = from, residual[last_arc] = HAS("reverse-has-capacity") ? capacity : 0;
    next_arc[last_arc] = head[to], head[to] = last_arc;
}

void build_network(ll v) {
    if (!HAS("graph-not-cleared")) memset(head, 0, sizeof head), last_arc = HAS("arcs-paired-wrongly") ? 2 : 1;
    auto in = [](int i) { return n + i; };
    auto out = [](int i) { return n + i + m - HAS("in-and-out-collide"); };
    supply = 0, base = n + 2 * m + !HAS("base-collides");
    for (int s = 1; s <= n; s++)
        add(supply, s, HAS("supply-unlimited") ? INF : HAS("supply-capped-at-d") ? min(cargo[s], d) : cargo[s]);
    vector<bool> is_loaded(n + 1);
    for (int i = 1; i <= m; i++) {
        for (int s : listed[i]) {
            if (HAS("one-island-per-source") && is_loaded[s]) continue;
            is_loaded[s] = true;
            if (HAS("no-source-nodes")) add(supply, in(i), min(cargo[s], d));
            else add(s, HAS("loading-to-out") ? out(i) : in(i), HAS("loading-has-w") ? w : d);
        }
        if (i < m || !HAS("last-island-not-joined"))
            add(in(i), out(i), HAS("storage-is-d") ? d : HAS("storage-is-min") ? min(w, d) : w);
        if (is_exit[i] || HAS("every-island-exits"))
            add(HAS("exit-from-in") ? in(i) : out(i), base, HAS("exit-has-w") ? w : d);
        if (HAS("exits-do-not-ship") && is_exit[i]) continue;
        for (int j = HAS("ships-upwards") ? i + 1 : 1; j <= m - HAS("last-island-receives-nothing"); j++) {
            if (i == j || K[i][j] > v || (HAS("ships-only-to-exits") && !is_exit[j])) continue;
            if (HAS("zero-pairs-closed") && K[i][j] == 0) continue;
            ll capacity = HAS("shipment-unlimited") ? INF : HAS("shipment-has-w") ? w : d;
            add(HAS("ships-from-in") ? in(i) : out(i), HAS("ships-to-out") ? out(j) : in(j), capacity);
        }
    }
}

bool find_levels() {
    memset(level, 0, sizeof level), level[supply] = 1;
    vector<int> queue = {supply};
    for (size_t at = 0; at < queue.size(); at++)
        for (int u = queue[at], a = head[u]; a; a = next_arc[a]) {
            bool is_usable = residual[a] > 0 || HAS("levels-ignore-capacity");
            if (is_usable && !level[target[a]]) level[target[a]] = level[u] + 1, queue.push_back(target[a]);
        }
    return level[base];
}

ll push(int u, ll limit) {
    if (u == base) return limit;
    ll sent = 0;
    for (int &a = current[u]; a; a = next_arc[a]) {
        if (residual[a] <= 0 || level[target[a]] != level[u] + 1) continue;
        ll left = HAS("limit-not-reduced") ? limit : limit - sent;
        bool skips_min = HAS("bottleneck-not-taken") && u != supply;
        ll amount = push(target[a], skips_min ? left : HAS("limit-not-passed") ? residual[a] : min(left, residual[a]));
        if (!amount && HAS("stops-at-dead-end")) break;
        residual[a] -= amount, sent += amount;
        if (HAS("reverse-decreased")) residual[a ^ 1] -= amount;
        else if (HAS("reverse-assigned")) residual[a ^ 1] = amount;
        else if (!HAS("reverse-not-updated")) residual[a ^ 1] += amount * (HAS("reverse-doubled") ? 2 : 1);
        if (sent >= limit || (amount && HAS("one-path"))) break;
    }
    return sent;
}

bool is_feasible(ll v) {
    build_network(v);
    static ll flow;
    if (!HAS("total-not-reset")) flow = 0;
    for (int phase = 0; find_levels(); phase++) {
        if (phase == 0 || !HAS("current-arcs-not-reset")) memcpy(current, head, sizeof head);
        ll sent = push(supply, INF);
        if (!sent) break;
        flow = sent + (HAS("total-overwritten") ? 0 : flow);
        if (HAS("single-phase") || HAS("one-path")) break;
    }
    return HAS("total-not-reset") ? flow >= demand : flow == demand;
}

ll search_integers(ll high) {
    ll answer = -1;
    for (ll low = 0; low <= high;) {
        ll middle = (low + high) / 2;
        if (is_feasible(middle)) answer = middle, high = middle - 1;
        else low = middle + 1;
    }
    return answer;
}

ll search_candidates() {
    int low = 0, high = candidates.size() - 1, middle = 0;
    if (!HAS("no-check-for-impossible") && !is_feasible(*max_element(candidates.begin(), candidates.end()))) return -1;
    while (low + HAS("stops-one-early") < high) {
        middle = (low + high) / 2;
        if (!is_feasible(candidates[middle])) low = middle + 1;
        else if (HAS("first-feasible-wins")) return candidates[middle];
        else high = middle - HAS("high-is-middle-minus-one");
    }
    if (HAS("prints-middle")) low = middle;
    if (HAS("prints-previous")) low = max(low - 1, 0);
    return HAS("prints-index") ? low : candidates[low];
}

int main(int count, char **arguments) {
    if (count > 1) bug = arguments[1];
    read_input();
    collect_candidates();
    ll longest_route = *max_element(candidates.begin(), candidates.end());
    floyd();
    if (!HAS("candidates-before-floyd")) collect_candidates();
    printf("%lld\n", HAS("bound-is-longest-route") ? search_integers(longest_route) : search_candidates());
}
