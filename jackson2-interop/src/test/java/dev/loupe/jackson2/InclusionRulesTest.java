package dev.loupe.jackson2;

import dev.loupe.testing.mapped.Endpoint;
import dev.loupe.testing.mapped.InclusionRules;

class InclusionRulesTest extends InclusionRules {
  @Override
  protected Endpoint endpoint(Endpoint.Setup setup) {
    return Endpoints.of(setup);
  }
}
