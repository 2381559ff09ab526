import sys
from heapq import heappop, heappush
from math import inf


# Dijkstra's algorithm. Islands that it does not reach are left out.
def distances_from(start, routes):
    distance, heap = {}, [(0, start)]
    while heap:
        length, u = heappop(heap)
        if u not in distance:
            distance[u] = length
            for v, cost in routes[u]:
                if v not in distance:
                    heappush(heap, (length + cost, v))
    return distance


# Dinic's algorithm. room[u][v] is the room on the arc from u to v.
def max_flow(room, s, t):
    # Augments one path that climbs the levels, and returns its bottleneck.
    def augment(u, limit):
        if u == t:
            return limit
        while ahead[u]:
            v = ahead[u][-1]  # The last entry is the current arc.
            sent = augment(v, min(limit, room[u][v])) if room[u][v] else 0
            if sent:
                room[u][v] -= sent
                room[v][u] = room[v].get(u, 0) + sent
                return sent
            ahead[u].pop()
        return 0

    flow = 0
    while True:
        level, queue = {s: 0}, [s]
        ahead = [[] for _ in room]  # These are the arcs that climb one level.
        for u in queue:
            above = level[u] + 1
            for v, left in room[u].items():
                if left and v not in level:
                    level[v] = above
                    queue.append(v)
                if left and level[v] == above:
                    ahead[u].append(v)
        if t not in level:
            return flow
        while sent := augment(s, inf):
            flow += sent


def main():
    numbers = map(int, sys.stdin.read().split())

    def read(count):
        return [next(numbers) for _ in range(count)]

    # Reads a count and its entries. The set drops repeats, and numbers from 0.
    def read_list():
        return {entry - 1 for entry in read(next(numbers))}

    n, m, e, w, d, x = read(6)
    cargo = read(n)
    read(x)  # Special cargo affects nothing.
    sources_of = [read_list() for _ in range(m)]
    exits = read_list()
    routes = [[] for _ in range(m)]
    for _ in range(e):
        u, v, cost = read(3)
        routes[u - 1].append((v - 1, cost))
        routes[v - 1].append((u - 1, cost))
    K = [distances_from(i, routes) for i in range(m)]

    # Island i has the in node i and the out node m + i.
    first_source, S, T = 2 * m, 2 * m + n, 2 * m + n + 1
    sys.setrecursionlimit(T + 1000)  # A path may visit every node.

    def is_feasible(V):
        room = [{} for _ in range(T + 1)]
        room[S] = {first_source + s: cargo[s] for s in range(n)}
        for i in range(m):
            room[i][m + i] = w
            for s in sources_of[i]:
                room[first_source + s][i] = d
            room[m + i] = {j: d for j, k in K[i].items() if j != i and k <= V}
        for i in exits:
            room[m + i][T] = d
        return max_flow(room, S, T) == sum(cargo)

    # The candidates are 0 and every finite distance.
    candidates = sorted({0} | {k for row in K for k in row.values()})
    low, high = 0, len(candidates)
    while low < high:
        mid = (low + high) // 2
        if is_feasible(candidates[mid]):
            high = mid
        else:
            low = mid + 1
    print(candidates[low] if low < len(candidates) else -1)


main()
