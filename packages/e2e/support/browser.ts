import { chromium } from 'playwright-core';
import { locate } from './shell.js';

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

export const launchChromium = () =>
  chromium.launch({ executablePath: locate('chromium'), args: OFFLINE });
