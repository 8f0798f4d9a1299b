// The site puts this first in every page. It runs the scripts that the test sends, and posts their results back.
if (window === top && !opener) {
  const post = (message) => fetch('/remote/answer', { method: 'POST', body: JSON.stringify(message) });
  addEventListener('error', ({ message }) => post({ pageError: message }));
  addEventListener('unhandledrejection', ({ reason }) => post({ pageError: String(reason) }));
  window.clicksHeard = 0;
  for (const type of ['pointerup', 'contextmenu']) addEventListener(type, () => window.clicksHeard++, true);
  addEventListener('load', () => {
    const scripts = new EventSource('/remote/scripts');
    addEventListener('pagehide', () => scripts.close());
    scripts.onmessage = async ({ data }) => {
      const { id, script } = JSON.parse(data);
      try {
        await post({ id, value: await (0, eval)(script) });
      } catch (error) {
        await post({ id, error: String(error) });
      }
    };
  });
}
