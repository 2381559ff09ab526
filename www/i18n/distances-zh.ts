// The words of the Distances view, in Simplified Chinese.
import type { cellLegendEn, distancesEn } from "./distances-en.ts";
import { atV, grouped } from "./numbers.ts";

export const distancesZh: typeof distancesEn = {
  title: "K：两座岛之间的最短路",
  opens: (v, open, pairs) => `${atV(v)} 时，${grouped(pairs)} 对岛中有 ${grouped(open)} 对连边`,
  inNumberOrder: "每一格是所在行与所在列两座岛的距离 K。",
  invitation: "指向任意一格，查看它的最短路。",
  byDistance: "每一格是一个距离 K，相近的岛排在一起。",
  sample: (shown, islands) => `${grouped(islands)} 座岛中抽取 ${shown} 座，相近的岛排在一起。`,
  noIslands: "这份输入没有岛。",
  keys: "方向键在格子之间移动，Esc 键取消选择。",

  pathTitle: (from, to) => `从岛 ${from} 到岛 ${to}`,
  decisive: "这一对岛决定答案。",
  routeCount: (count) => (count === 1 ? "最短路就是一条航线。" : `最短路经过 ${grouped(count)} 条航线。`),
  route: (from, to) => `航线 ${from}–${to}`,
  moreRoutes: (count) => `另外 ${grouped(count)} 条航线`,
  sum: (from, to, sum) => `岛 ${from} 到岛 ${to} 的最短路是 K\u00a0=\u00a0${sum}。`,
  unjoined: (from, to) => `岛 ${from} 和岛 ${to} 不连通，V 再大也不会连边。`,
  itself: (island) => `岛 ${island} 到自身的距离是 0，它不会运给自己。`,
  open: (v) => `${atV(v)} 时连边`,
  closed: (v) => `超过 ${atV(v)}`,
  staysOpen: "两座岛可以互相运送。V 再增大，这条边也还在。",
  opensAt: (k) => `这一对岛从 ${atV(k)} 起连边，V 再增大，这条边也还在。`,
};

export const cellLegendZh: typeof cellLegendEn = {
  openCell: ["连边：K ≤ V", "这两座岛可以互相运送。V 增大时，这样的岛对只增不减。"],
  latestCell: ["最后加入", "V 增大到当前值的过程中，这些岛对最后连边。"],
  decisiveCell: ["决定答案", "运送方案需要这一对岛，它的 K 就是答案。"],
  closedCell: ["超过 V", "对当前的 V 来说，这两座岛相距太远。"],
  shadedCell: ["越淡越远", "格子太小，写不下数字。指向一格即可查看。"],
  unjoinedCell: ["不连通", "没有航线能把这两座岛连起来，V 再大也不会连边。"],
};
