export { crossDissolveTrigger, kenBurnsTrigger, sequenceDissolveTrigger } from './triggers';
