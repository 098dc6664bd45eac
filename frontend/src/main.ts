import '@fontsource/andika/400.css';
import '@fontsource/andika/700.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { listenToFingers } from './lib/input';
import { inSiteLogin, onHub } from './lib/place';
import './lib/tokens.css';

listenToFingers();
// A browser can lose its server, and could not then fetch the picture that says so.
if (!window.go) document.head.append(Object.assign(new Image(), { src: '/art/icons/teacher.svg', alt: '' }));
if (inSiteLogin) {
  void import('./child/sites/SitePage.svelte').then((page) => mount(page.default, { target: document.body }));
} else if (onHub) {
  void import('./family/Hub.svelte').then((hub) => mount(hub.default, { target: document.body }));
} else {
  mount(App, { target: document.body });
}
