import { byId } from './dom.ts';

/** Each view's module sets itself up when it first loads. */
const VIEWS = {
  model: () => import('./model-view.ts'),
  playground: () => import('./playground-view.ts'),
};

function currentView(): keyof typeof VIEWS {
  return location.hash.startsWith('#playground') ? 'playground' : 'model';
}

async function show(): Promise<void> {
  const view = currentView();
  const status = byId('loading');
  for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a')) {
    link.ariaCurrent = link.hash === `#${view}` ? 'page' : null;
    // Hiding the view that stays would lose its focus and its scroll position.
    if (!link.ariaCurrent) byId(`${link.hash.slice(1)}-view`).hidden = true;
  }
  if (byId(`${view}-view`).hidden) status.textContent = 'Loading…';
  try {
    await VIEWS[view]();
    if (view !== currentView()) return;
    status.textContent = '';
    byId(`${view}-view`).hidden = false;
  } catch (error) {
    status.textContent = `This view did not load. Reload the page to try again. ${error}`;
  }
}

addEventListener('hashchange', show);
await show();
