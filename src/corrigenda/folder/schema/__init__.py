"""The format of paper.yaml. The JSON schema for editors is generated from these models."""
