const Name = () => <b>Signed</b>;

export const signature = () => [<Name />, " once"];
