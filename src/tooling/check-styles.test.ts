import { expect, test } from 'vitest';
import { styleFaultsIn } from './check-styles';

const faultsIn = (sheet) => styleFaultsIn(sheet, ['safari15.4', 'chrome109']);

test.each([
  ['a::before{content:"+" / ""}', /content.*newer than safari15.4\./],
  ['a{height:30cqw}', /the unit cqw/],
  ['a{width:9rem;width:calc(1cqw * var(--count))}', /the unit cqw/],
  ['a{color:color-mix(in srgb,red,blue)}', /color-mix\(\).*safari15.4, chrome109/],
  ['a{grid-template-columns:subgrid}', /subgrid/],
  ['a:user-invalid{color:red}', /:user-invalid/],
  ['@starting-style{a{opacity:0}}', /@starting-style/],
  ['@media (min-width:9rem){a{anchor-name:--a}}', /anchor-name/],
])('%s is too new', (sheet, words) => expect(faultsIn(sheet).join()).toMatch(words));

test.each([
  'a::before{content:"+";content:"+" / ""}',
  '@supports (height:1cqw){a{height:30cqw}}',
  '@layer parts{a:has(b){height:100dvh;grid-area:1 / 2}}',
  'a{text-wrap:balance}',
])('%s is safe', (sheet) => expect(faultsIn(sheet)).toEqual([]));
