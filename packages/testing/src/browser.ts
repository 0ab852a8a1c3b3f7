import which from 'which';

/** How to launch the Chromium that is on PATH or at `CHROME_PATH`, without its own use of the network. */
export function findBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found = process.env.CHROME_PATH ?? names.map((name) => which.sync(name, { nothrow: true })).find(Boolean);
  if (!found) throw new Error('Put chromium on PATH, or set CHROME_PATH.');
  return {
    executablePath: found,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  };
}
