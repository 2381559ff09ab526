import type { EditingText } from "./editing-en.ts";

export const editingZh: EditingText = {
  title: "编辑",
  toolbar: "编辑工具",
  selection: "选中的内容",
  kinds: { island: "岛", source: "货源", special: "特殊货物" },
  add: { island: "添加一座岛", source: "添加货源", special: "添加特殊货物" },
  undo: "撤销",
  redo: "重做",
  tidy: "整理",
  tidyHint: "重新排布整张图",
  done: "完成",
  exit: "出口",
  remove: "删除",
  join: { island: "连航线到…", source: "运往…" },
  joinTo: { island: "连到几号岛", source: "运往几号岛" },

  names: {
    island: (island) => `岛 ${island}`,
    source: (source, isSpecial) => `${isSpecial ? "特殊货源" : "货源"} ${source}`,
    base: "基地",
    route: (from, to) => `航线 ${from}–${to}`,
    link: (source, island) => `货源 ${source} 可运往岛 ${island}`,
    exit: (island) => `岛 ${island} 可运往基地`,
  },
  lengthOf: (from, to) => `航线 ${from}–${to} 的长度`,
  amountOf: (source) => `货源 ${source} 的货物量`,
  newAmount: { source: "货物量", special: "特殊货物量" },
  limitNames: { storage: "容量", shipmentLimit: "运量上限" },
  limitOfAll: { storage: "每座岛的容量 w", shipmentLimit: "每座岛的运量上限 d" },
  limitOf: {
    storage: (island) => `岛 ${island} 的容量 w`,
    shipmentLimit: (island) => `岛 ${island} 的运量上限 d`,
  },
  varies: "不一",

  placeholder: "粘贴输入，或在图上画一个",
  hints: {
    island: (isTouch) => `${isTouch ? "轻点" : "点击"}海面，添加一座岛。`,
    keys: "也可以用键盘：按 I 添加一座岛，按 ? 查看其他按键。",
    route: "把一座岛拖到另一座岛上，添加一条航线。",
    source: "选中一座岛，再添加运往这座岛的货源。",
    exit: "把一座岛拖到基地上，它就成为出口。",
    zoom: "放大后即可看到并修改数字。",
    general: (isTouch) => `${isTouch ? "轻点" : "点击"}数字即可修改。把岛或货源拖到别的岛上是连接，拖到海面上是移动。`,
  },
  effect: (before, after) => `答案从 ${before} 变为 ${after}。`,

  wholeNumber: (min, max) => `请输入 ${min} 到 ${max} 之间的整数。`,
  ownRoute: "航线的两端必须是不同的岛。",
  needsIsland: "请先添加一座可以连接的岛。",
  cannotJoin: "货源和基地只能与岛相连。",
  specialLoadsNowhere: "在这种格式中，特殊货物会自行到达，不经过任何岛。",
  outdated: "输入还在变化，这次修改没有生效。请再试一次。",
  pastLimit: (message) => `这次修改没有生效。${message}`,

  keysDescription:
    "正在编辑。用方向键选择。按 I 添加岛，按 S 添加货源，按 R 添加航线，按 E 设为出口，按 Enter 修改数字，按 Delete 删除。",
  keys: [
    ["I、S、X", "编辑时：添加岛、货源、特殊货物"],
    ["R", "编辑时：按编号把选中的岛或货源连到一座岛"],
    ["E", "编辑时：把选中的岛设为出口，或取消"],
    ["Enter、0–9", "编辑时：修改选中的数字"],
    ["W、D", "编辑时：转到 w 或 d"],
    ["Delete", "编辑时：删除选中的内容"],
  ],
};
