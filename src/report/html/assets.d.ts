/** Made from browser/ and styles/ by scripts/page-assets.mjs. */
declare module "virtual:page-assets" {
  export const SCRIPT: string;
  export const STYLE: string;
}
