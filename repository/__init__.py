"""The records core. `repository.store.Repository` opens it; each subject has its own package."""
