/** Lets a job's last step end though the console is being stopped. The job's process ends after it anyway. */
export async function despiteStop(step: () => Promise<void>): Promise<void> {
  const ignore = (): void => {};
  process.on("SIGTERM", ignore).on("SIGINT", ignore);
  try {
    await step();
  } finally {
    process.off("SIGTERM", ignore).off("SIGINT", ignore);
  }
}
