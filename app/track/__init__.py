"""What holds a railway's track on a round's dates: the closures and the sold paths of all its rounds."""
