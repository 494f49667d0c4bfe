/** Made by scripts/build/page.ts. */
declare module "virtual:page" {
  const assets: import("./page-assets.js").PageAssets;
  export default assets;
}
