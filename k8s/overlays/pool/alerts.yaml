- op: add
  path: /spec/groups/-
  value:
    name: selexor-pool
    rules:
      - alert: SelexorInventoryRefused
        expr: max(selexor_inventory_refused) > 0
        for: 15m
        labels: {severity: warning}
        annotations: {summary: "The inventory file cannot be loaded. selexor inventory show says why."}
      - alert: SelexorCleaningStalled
        expr: max(selexor_pool_cleaning_age_seconds) > 3600
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "A machine has waited an hour for its cleaning. No janitor may be running for it."}
      - alert: SelexorMachinesQuarantined
        expr: max(selexor_pool_quarantined) > 0
        for: 5m
        labels: {severity: warning}
        annotations: {summary: "A machine could not be cleaned. selexor machines --state offline has the output."}
