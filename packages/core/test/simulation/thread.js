import { parentPort, workerData } from 'node:worker_threads';
import { simulate } from './simulate.js';

const onBatch = (done, failed) => parentPort.postMessage({ progress: { done, failed } });
parentPort.postMessage({ result: await simulate({ ...workerData, onBatch }) });
