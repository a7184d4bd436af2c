import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { finishBuild } from './src/tooling/finish-build';
import { islands } from './src/tooling/islands';
import { katexPlugin } from './src/tooling/katex-plugins';
import { SHARED_CHUNKS } from './src/tooling/shared-chunks';

/** Scripts and styles are rewritten for these. ESLint and the build refuse what cannot be. */
const OLDEST_BROWSERS = ['safari15.4', 'ios15.4', 'chrome109', 'firefox121'];

const site = process.env.SITE_URL || undefined;

export default defineConfig({
  site,
  base: process.env.BASE_PATH || '/',
  trailingSlash: 'always',
  compressHTML: true,
  devToolbar: { enabled: false },
  build: { inlineStylesheets: 'never' },
  markdown: {
    syntaxHighlight: false,
    // A single $ is money. Maths goes between $$.
    processor: satteri({ features: { math: { singleDollarTextMath: false } }, mdastPlugins: [katexPlugin] }),
  },
  integrations: [
    mdx(),
    preact(),
    islands(),
    site ? sitemap({ filter: (page) => !page.includes('/embed/') }) : null,
    finishBuild(OLDEST_BROWSERS),
  ],
  vite: {
    build: { assetsInlineLimit: 0, cssTarget: OLDEST_BROWSERS },
    environments: {
      client: {
        build: { target: OLDEST_BROWSERS, rolldownOptions: { output: { codeSplitting: { groups: SHARED_CHUNKS } } } },
      },
    },
  },
});
