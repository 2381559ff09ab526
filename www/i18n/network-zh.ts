// The flow network's text in Simplified Chinese.
import type { NetworkText } from "./network-en.ts";
import { atV, grouped } from "./numbers.ts";

export const networkZh: NetworkText = {
  stages: { title: "流网络显示的内容", build: "建图", paths: "增广", flow: "最大流" },
  residual: "残量网络",

  steps: [
    () => "S 是源点。它向每个货源连边，容量为该货源的货物量，所以货源送出的不会多于它拥有的。",
    () => "只有边才有容量，所以把每座岛拆成入点和出点，中间连一条容量为 w 的边。",
    (_, hasLimit) =>
      `每个货源向接收它的岛的入点连边。${hasLimit ? "每次运送至多为 d。" : "在这种格式里，装货没有上限。"}`,
    (v) => `距离不超过 ${atV(v)} 的两座岛，互相从出点向入点连容量为 d 的边。只有这些边随 V 变化。`,
    () => "每个出口向汇点 T（基地）连容量为 d 的边。若从 S 到 T 的流能运走全部货物，V 就可行。",
  ],
  construction: {
    named: "流网络的建图过程。",
    title: (step, count) => `第 ${step} 步，共 ${count} 步`,
    arc: "边",
    capacity: "容量",
    rows: [
      ["S → 货源", "每个货源"],
      ["i 入 → i 出", "每座岛 i"],
      ["货源 → i 入", "若 i 接收该货源"],
      ["i 出 → j 入", "若 K(i, j) ≤ V"],
      ["i 出 → T", "若 i 是出口"],
    ],
    cargo: "货物量",
    whySplit: "为什么要拆点？",
    splitMatters: (wrong, answer) =>
      `不拆点，一座岛就能通过任意多的货物。本例最小的 V 会错算成 ${grouped(wrong)}，而正确答案是 ${grouped(answer)}。`,
    splitIsIdle: "不拆点，一座岛就能通过任意多的货物。本例的答案恰好不变，所以它查不出这个错误。",
  },

  source: (number) => `货源\u00a0${number}`,
  half: (island, half) => `${island}\u00a0${half}`,
  levels: (phase, arcs) => `第 ${phase} 轮：从 S 沿有剩余容量的边 BFS 分层，在第 ${arcs} 层到达 T。`,
  found: (path) => `找到增广路 ${path}。它能增广多少？`,
  send: (amount, path) => `沿 ${path} 增广 ${grouped(amount)}。`,
  undoes: (arcs) => `它走了 ${arcs} 的反向边，退回了先前的一部分流量。`,

  code: {
    named: "伪代码。",
    search: [
      "low, high = 0, 候选值个数",
      "while low < high:",
      "  mid = (low + high) / 2",
      "  V = 候选值[mid]",
      "  flow = 最大流(V)",
      "  if 全部送达: high = mid",
      "  else: low = mid + 1",
      "答案 = 候选值[low]，越界则为 -1",
    ],
    probe: [
      "最大流(V):",
      "  while 从 S 出发的 BFS 能到达 T:",
      "    for 分层图上的每条增广路:",
      "      找出它的瓶颈",
      "      flow 加上瓶颈的残量",
      "  return flow",
    ],
    cut: (flow, isResidual) =>
      isResidual
        ? `残量网络里没有边离开 S 一侧，所以走不到 T，${grouped(flow)} 就是最大流。`
        : `离开 S 一侧的边都已满流，容量之和为 ${grouped(flow)}，所以没有更大的流。指回 S 一侧的边不算。`,
    stranded: "流量已经足够，但特殊货物被困住了。它不在这个网络里，请看海图。",
    freed: "只有特殊货物需要这么大的 V。它不在这个网络里，请看海图。",
    crossed: (below, flow, v) =>
      `${atV(below)} 时只有 ${grouped(flow)} 能越过红线。${atV(v)} 新增了越线的边，运走其余部分。`,
  },
};
