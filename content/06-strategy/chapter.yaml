title: Strategy
summary: Interchangeable algorithms, drawn as charts, and how to stop one being handed the wrong data.
