// The very file that `ng generate dissolve-lib:frame` writes into an app.
export { OwnFiles } from '../../../dissolve-lib/schematics/components/frame/own-files';
