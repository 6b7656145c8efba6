import { ACCESS_OPERATIONS } from "./access-operations";
import { APPLICATION_OPERATIONS } from "./application-operations";
import { CONTENT_OPERATIONS } from "./content-operations";
import { LIBRARY_OPERATIONS } from "./library-operations";
import { SETTING_OPERATIONS } from "./setting-operations";
import { VERSION_OPERATIONS } from "./version-operations";

export const OPERATIONS_BY_TAG = {
  Settings: SETTING_OPERATIONS,
  Libraries: LIBRARY_OPERATIONS,
  Applications: APPLICATION_OPERATIONS,
  Versions: VERSION_OPERATIONS,
  Content: CONTENT_OPERATIONS,
  Access: ACCESS_OPERATIONS,
};
