import {
  type ActivatedRouteSnapshot,
  BaseRouteReuseStrategy,
  type DetachedRouteHandle,
} from '@angular/router';

/** Keeps a route whose data says `kept` alive while another one shows. */
export class KeepPages extends BaseRouteReuseStrategy {
  private handle: DetachedRouteHandle | null = null;

  override shouldDetach = (route: ActivatedRouteSnapshot) => !!route.data['kept'];
  override store = (_: unknown, handle: DetachedRouteHandle | null) => void (this.handle = handle);
  override shouldAttach = (route: ActivatedRouteSnapshot) => !!route.data['kept'] && !!this.handle;
  override retrieve = (route: ActivatedRouteSnapshot) => (route.data['kept'] ? this.handle : null);
}
