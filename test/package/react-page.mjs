/** A page for React to render into. */
import { JSDOM } from 'jsdom';

/**
 * Makes a new window global until the test `t` ends. Returns an empty element of that window as `container`, with the
 * exports of `react-dom/client`.
 */
export async function openReactPage(t) {
  const { window } = new JSDOM();
  const globals = {
    window,
    document: window.document,
    IS_REACT_ACT_ENVIRONMENT: true,
    ...(!globalThis.navigator && { navigator: window.navigator }),
  };
  Object.assign(globalThis, globals);
  t.after(() => Object.keys(globals).forEach((name) => delete globalThis[name]));
  // React DOM looks for a window as it loads.
  const { createRoot, hydrateRoot } = await import('react-dom/client');
  return { container: window.document.createElement('div'), createRoot, hydrateRoot };
}
