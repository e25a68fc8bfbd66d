import { on } from "node:events";
import { parentPort } from "node:worker_threads";
import { perform, type Reply, type Task } from "./task.js";

function post(reply: Reply): void {
  parentPort?.postMessage(reply, reply instanceof Uint8Array ? [reply.buffer] : []);
}

if (parentPort) {
  post(true);
  try {
    for await (const [batch] of on(parentPort, "message")) {
      for (const task of batch as Task[]) post(await perform(task));
    }
  } catch {
    // The main thread takes over, and reports the fault if it meets it too.
    post(false);
    process.exit();
  }
}
