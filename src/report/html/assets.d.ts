/** Made from browser/, styles/ and src/similar/page/ by scripts/page-assets.mjs. */
declare module "virtual:page-assets" {
  export const HEAD_SCRIPT: string;
  export const SCRIPT: string;
  export const STYLE: string;
  export const SIMILAR_SCRIPT: string;
  export const SIMILAR_STYLE: string;
}
