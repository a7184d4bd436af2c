import { element } from './markup';

export function embedSnippet(address: string, title: string): string {
  return element('iframe', {
    src: address,
    title,
    width: '100%',
    height: '720',
    style: 'border:0',
    loading: 'lazy',
    allow: 'clipboard-write',
  }).source;
}
