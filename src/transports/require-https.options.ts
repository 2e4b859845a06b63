export interface RequireHttpsOptions {
  /** Paths, as the access map has them, that plain HTTP may reach, such as a probe's. */
  except?: readonly string[];
}
