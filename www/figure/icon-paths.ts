/** The SVG path of each icon, in a 16 by 16 box. */
export const ICON_PATHS = {
  play: "M5 3l8 5-8 5z",
  pause: "M5 3v10M11 3v10",
  next: "M4 4l5 4-5 4zM12 4v8",
  previous: "M12 4L7 8l5 4zM4 4v8",
  zoomIn: "M3 8h10M8 3v10",
  zoomOut: "M3 8h10",
  fit: "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3",
  undo: "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9",
  close: "M4 4l8 8M12 4l-8 8",
  ship: "M1 11h14l-3 4H4zM8 1v8H2zM10 4l4 5h-4z",
  theme: "M7 2.5a5.6 5.6 0 1 0 6.5 7A5.5 5.5 0 0 1 7 2.5z",
  menu: "M4.5 9.5L8 6l3.5 3.5",
  save: "M8 3v7M5 7.5l3 3 3-3M3.5 13h9",
  chart: "M2 13h4V9h4V4h4",
};
