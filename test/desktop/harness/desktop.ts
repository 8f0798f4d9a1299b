import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startProgram, type Program } from './processes.js';
import { until } from './until.js';

export const SCREEN = { width: 1000, height: 800 };

/** Windows fill the screen, and the window manager keeps no key for itself. */
const OPENBOX = `<openbox_config xmlns="http://openbox.org/3.4/rc">
  <keyboard><keybind key="W-C-A-F12"><action name="Reconfigure"/></keybind></keyboard>
  <mouse><context name="Client"><mousebind button="Left" action="Press"><action name="Focus"/></mousebind></context></mouse>
  <applications><application type="normal"><decor>no</decor><maximized>yes</maximized></application></applications>
</openbox_config>`;

export type Desktop = Awaited<ReturnType<typeof startDesktop>>;

/** Starts an X server with a session bus, a window manager and a home of its own. Every program on it gets `extraEnv`. */
export async function startDesktop(extraEnv: Record<string, string> = {}) {
  const home = await mkdtemp(join(tmpdir(), 'damask-desktop-'));
  const env: Record<string, string> = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    TMPDIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    GIO_USE_VFS: 'local',
    ...extraEnv,
  };
  const programs: Program[] = [];
  const desktop = {
    home,
    env,
    /** Starts a program that runs until it is stopped, or the desktop closes. */
    start(command: string, args: string[] = [], options: { env?: object; input?: string | Uint8Array } = {}) {
      programs.push(startProgram(command, args, { ...env, ...options.env }, options.input));
      return programs.at(-1);
    },
    /** Runs a program to its end, and returns what it printed. */
    async run(command: string, ...args: (string | number)[]): Promise<string> {
      return (await promisify(execFile)(command, args.map(String), { env, timeout: 30_000 })).stdout;
    },
    /** Writes the whole screen to a PNG file, for a person to look at. It needs ImageMagick. */
    async screenshot(file: string) {
      await desktop.run('import', '-window', 'root', file);
    },
    async close() {
      for (const program of programs.splice(0).reverse()) await program.stop();
      await rm(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  const firstLine = (command, args) => {
    const { output, isRunning } = desktop.start(command, args);
    return until(`${command} to start`, () => {
      if (!isRunning()) throw new Error(`${command} ended: ${output.errors}`);
      return /^(.+)\n/.exec(output.out)?.[1];
    });
  };
  try {
    const size = `${SCREEN.width}x${SCREEN.height}x24`;
    env.DISPLAY = `:${await firstLine('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', size])}`;
    const bus = ['--session', '--nofork', '--print-address', `--address=unix:path=${home}/bus`];
    env.DBUS_SESSION_BUS_ADDRESS = await firstLine('dbus-daemon', bus);
    // The first key makes xdotool's keyboard the server's current one, which would undo a layout set before it.
    await desktop.run('xdotool', 'key', 'shift');
    await desktop.run('setxkbmap', 'us');
    await writeFile(join(home, 'openbox.xml'), OPENBOX);
    await firstLine('openbox', ['--config-file', join(home, 'openbox.xml'), '--startup', 'echo started']);
    return desktop;
  } catch (error) {
    await desktop.close();
    throw error;
  }
}
