import { parentPort, workerData } from 'node:worker_threads';
import { simulate } from './simulate.js';

const onBatch = (done, failures) => parentPort.postMessage({ progress: { done, failures } });
parentPort.postMessage({ result: await simulate({ ...workerData, onBatch }) });
