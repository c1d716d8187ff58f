// A real JupyterLab, from the environment in which `./run test` has installed the wheel.

import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { Lab, expect, root } from "./fixtures.js";

const VENV = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "python/venv");
/** Only a cap against hangs, for a server or a kernel that starts on a busy machine. */
export const SLOW = { timeout: 90_000 };

const FOLDERS = ["JUPYTER_CONFIG", "JUPYTER_DATA", "JUPYTER_RUNTIME", "JUPYTERLAB_SETTINGS", "JUPYTERLAB_WORKSPACES"];
const SETTINGS = {
  "apputils-extension/notification": { fetchNews: "false", checkForUpdates: false },
  // The mode that takes the most out of the page.
  "notebook-extension/tracker": { windowingMode: "full" },
};

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Runs `use` with a server that knows nothing of the user's own Jupyter, and stops it afterwards. */
export async function withServer(use) {
  if (!existsSync(`${VENV}/bin/jupyter-lab`)) throw new Error(`${VENV} has no JupyterLab. ./run test makes that environment.`);
  const [home, token] = [mkdtempSync(join(tmpdir(), "decode-lab-")), randomUUID()];
  const env = { PATH: `${VENV}/bin:${process.env.PATH}`, HOME: home, JUPYTER_TOKEN: token };
  for (const name of FOLDERS) env[`${name}_DIR`] = join(home, name);
  for (const [name, values] of Object.entries(SETTINGS)) {
    write(`${env.JUPYTERLAB_SETTINGS_DIR}/@jupyterlab/${name}.jupyterlab-settings`, JSON.stringify(values));
  }
  const folder = join(home, "notebooks");
  mkdirSync(folder);
  const options = [
    ...["--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=0", "--expose-app-in-browser"],
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
    "--ServerApp.jpserver_extensions=jupyter_lsp=False",
    // Should the tests themselves be killed, it ends on its own.
    ...["--MappingKernelManager.cull_idle_timeout=300", "--ServerApp.shutdown_no_activity_timeout=300"],
  ];
  const server = spawn(`${VENV}/bin/python`, ["-m", "jupyterlab", ...options], { cwd: folder, env, stdio: ["ignore", "ignore", "pipe"] });
  const [ended, stop] = [once(server, "exit"), () => server.kill()];
  process.once("exit", stop);
  let log = "";
  server.stderr.on("data", (text) => (log += text));
  try {
    await expect.poll(() => log, SLOW).toContain("is running at");
    const { port } = JSON.parse(readFileSync(`${env.JUPYTER_RUNTIME_DIR}/jpserver-${server.pid}.json`, "utf8"));
    await use({ origin: `http://127.0.0.1:${port}`, token, folder });
  } finally {
    // It ends its kernels first. If it has to be killed, they end when they notice.
    const lastResort = setTimeout(() => server.kill("SIGKILL"), 15_000);
    stop();
    await ended;
    clearTimeout(lastResort);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A notebook of these code cells, as a file's text. */
export function notebookOf(sources) {
  const cells = sources.map((source, index) => ({ id: `c${index}`, cell_type: "code", source, metadata: {}, outputs: [], execution_count: null }));
  return JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: { kernelspec: { name: "python3", display_name: "Python 3" } }, cells });
}

/** One notebook, open in a page. */
export class Notebook {
  constructor(page) {
    this.page = page;
  }

  static async open(page, { origin, token, folder }, name, text) {
    writeFileSync(join(folder, name), text);
    await page.goto(`${origin}/doc/workspaces/${name.replace(/\W/g, "-")}/tree/${name}?token=${token}`);
    const notebook = new Notebook(page);
    await notebook.connected();
    return notebook;
  }

  async connected() {
    const isIdle = () => {
      const kernel = window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
      return kernel?.connectionStatus === "connected" && kernel.status === "idle" && !document.getElementById("jupyterlab-splash");
    };
    await this.page.waitForFunction(isIdle, null, SLOW);
  }

  /** One of JupyterLab's commands, as its menus run them. */
  command(name, options = {}) {
    return this.page.evaluate(([name, options]) => window.jupyterapp.commands.execute(name, options).then(() => {}), [name, options]);
  }

  /** As they would be saved, whether or not they are in the page. */
  cells() {
    return this.page.evaluate(() => window.jupyterapp.shell.currentWidget.model.toJSON().cells);
  }

  /** Selects the cell whose source has this text, and scrolls to it. */
  async visit(text) {
    const index = (await this.cells()).findIndex(({ source }) => source.includes(text));
    expect(index, `the cell with ${text}`).toBeGreaterThanOrEqual(0);
    await this.page.evaluate(async (index) => {
      const { content } = window.jupyterapp.shell.currentWidget;
      content.deselectAll();
      content.activeCellIndex = index;
      await content.scrollToItem(index, "start");
    }, index);
    return { index, cell: this.page.locator(`.jp-Cell[data-windowed-list-index="${index}"]`) };
  }

  /** Runs that cell, and gives its outputs as text. */
  async run(text) {
    const { index } = await this.visit(text);
    await this.command("notebook:run-cell");
    return textOf((await this.cells())[index]);
  }

  /** The lab under that cell. */
  async lab(text) {
    const { cell } = await this.visit(text);
    const element = cell.locator("decode-lab");
    await expect(element.locator(".stage[aria-busy=false] .sheet")).toBeAttached(SLOW);
    const [step, word] = [() => element.evaluate((lab) => lab.state?.step), () => element.evaluate((lab) => lab.getProblem()?.word)];
    return Object.assign(new Lab(this.page, element), { step, word });
  }

  /** Runs code in the kernel, outside any cell, and gives what it prints. */
  python(code) {
    return this.page.evaluate(async (code) => {
      const running = window.jupyterapp.shell.currentWidget.sessionContext.session.kernel.requestExecute({ code });
      let printed = "";
      running.onIOPub = ({ content }) => void (printed += content.text ?? content.evalue ?? "");
      await running.done;
      return printed.trim();
    }, code);
  }
}

export const textOf = ({ outputs = [] }) => outputs.map(({ text, data, evalue }) => text ?? data?.["text/plain"] ?? evalue).join("");
