/** The build minifies a style sheet and wraps it for Lit. */
declare module "*.css" {
  const styles: import("lit").CSSResult;
  export default styles;
}
