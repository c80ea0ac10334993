"""The Processing provider. `provider` makes an algorithm of each workflow, and adds the models."""
