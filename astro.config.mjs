import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { finishBuild } from './src/tooling/finish-build';
import { katexPlugin, woff2Only } from './src/tooling/katex-plugins';

const site = process.env.SITE_URL || undefined;

export default defineConfig({
  site,
  base: process.env.BASE_PATH || '/',
  trailingSlash: 'always',
  compressHTML: true,
  devToolbar: { enabled: false },
  // Inline styles save a round trip before the first paint.
  build: { inlineStylesheets: 'always' },
  markdown: {
    syntaxHighlight: false,
    // A single $ is money. Maths goes between $$.
    processor: satteri({ features: { math: { singleDollarTextMath: false } }, mdastPlugins: [katexPlugin] }),
  },
  integrations: [
    mdx(),
    preact(),
    site ? sitemap({ filter: (page) => !page.includes('/embed/') }) : null,
    finishBuild(),
  ],
  vite: {
    plugins: [woff2Only],
    build: { assetsInlineLimit: 0 },
  },
});
