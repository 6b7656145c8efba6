/** The programs of the threads that help a job. Without them it gives the same result more slowly. */
export interface ThreadPrograms {
  hasher: string;
  scanner: string;
}
