"""Stand-ins for what the add-ins are built from."""

from importlib import metadata
from types import SimpleNamespace


def trial_function(*arguments, name="TRIAL", help="Help.", gives_text=False):
    """As much of a cell function as its declaration in a host needs."""
    return SimpleNamespace(name=name, arguments=arguments, help=help, gives_text=gives_text)


def installed_files(folder, names):
    """What `importlib.metadata.files` gives for a package that is installed in `folder`."""
    files = list(map(metadata.PackagePath, names))
    for file in files:
        file.dist = metadata.PathDistribution(folder / "trial.dist-info")
    return files
