# No hook takes file names: a copy can only be found by comparing with the whole repository, in one run.
# The stages have their older names, the only ones that pre-commit accepts both before version 3.2 and since.
- id: drymeter
  name: drymeter (new repetition)
  description: Fails if the commit adds repetition that is worth factoring out, outside tests.
  entry: drymeter --staged
  language: node
  stages: [commit, merge-commit, manual]
  pass_filenames: false
  always_run: true
  # pre-commit would hide what a pass has to say, such as that nothing was judged.
  verbose: true

- id: drymeter-project
  name: drymeter (project score)
  description: Fails if the project as a whole, without its tests, scores below --fail-under-project.
  entry: drymeter
  args: [--fail-under-project=80]
  language: node
  stages: [commit, merge-commit, manual]
  pass_filenames: false
  # By ending, or none for a script: an old `identify` refuses the whole manifest for one type that it does not know.
  files: &code '(?i)\.(py|pyw|pyi|ipynb|c|h|cpp|cc|cxx|c\+\+|hpp|hh|hxx|h\+\+|tpp|ipp|inl|tcc|cppm|ino|java)$|(^|/)[^./]+$'

- id: drymeter-score
  name: drymeter (score)
  description: Fails if any file of the project scores below --fail-under.
  entry: drymeter
  args: [--fail-under=80]
  language: node
  stages: [commit, merge-commit, manual]
  pass_filenames: false
  files: *code
