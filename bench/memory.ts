// What stays behind after walking through every lesson, again and again, in one tab.
import type { CDPSession, Page } from "@playwright/test";
import type { editor } from "monaco-editor/editor";
import { hostFolder } from "../tests/support/static-host.ts";
import { inNewBrowser } from "./browser.ts";
import { nextLesson } from "./measures.ts";
import { printTable } from "./report.ts";

const WALKS = 5;
const MB = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

async function compilerHeap(session: CDPSession): Promise<number> {
  const { targetInfos } = await session.send("Target.getTargets");
  const targetId = targetInfos.find(({ url }) => url.includes("assets/worker-"))?.targetId ?? "";
  const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
  const ask = (method: string): Promise<{ usedSize: number }> =>
    new Promise((resolve) => {
      const listener = ({ message }: { message: string }): void => {
        // Events come this way too, and have no result.
        const { result } = JSON.parse(message);
        if (!result) return;
        session.off("Target.receivedMessageFromTarget", listener);
        resolve(result);
      };
      session.on("Target.receivedMessageFromTarget", listener);
      void session.send("Target.sendMessageToTarget", {
        sessionId,
        message: JSON.stringify({ id: 1, method }),
      });
    });
  await ask("HeapProfiler.collectGarbage");
  const { usedSize } = await ask("Runtime.getHeapUsage");
  await session.send("Target.detachFromTarget", { sessionId });
  return usedSize;
}

async function census(page: Page, session: CDPSession): Promise<(string | number)[]> {
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes } = await session.send("Memory.getDOMCounters");
  const models = await page.evaluate(
    () => (window as unknown as { monaco: { editor: typeof editor } }).monaco.editor.getModels().length,
  );
  return [
    MB(usedSize),
    MB(await compilerHeap(session)),
    nodes,
    models,
    page.workers().length,
    page.frames().length - 1,
  ];
}

export async function memory(course: string): Promise<void> {
  const host = await hostFolder(course);
  const rows = await inNewBrowser(async (context) => {
    // This makes Monaco put itself on the window, where its models can be counted.
    await context.addInitScript("self.MonacoEnvironment = { globalAPI: true };");
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    await page.goto(host.url);
    const walks: (string | number)[][] = [];
    for (let walk = 1; walk <= WALKS; walk++) {
      await page.getByRole("button", { name: "Contents" }).click();
      await page.locator('dialog a[href="/start/tour/"]').click();
      await page.locator("#example-folder[aria-current]").waitFor();
      do await page.getByRole("button", { name: "Run", exact: true }).click();
      while ((await nextLesson(page)) !== undefined);
      await page.waitForTimeout(1000);
      walks.push([walk, ...(await census(page, session))]);
    }
    return walks;
  });
  host.close();
  printTable(
    "Memory",
    ["Walk", "Page heap", "Compiler heap", "DOM nodes", "Models", "Workers", "Frames"],
    rows,
  );
}
