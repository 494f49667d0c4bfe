// A reply, before a platform turns it into its own JSON.

export interface Button {
  label: string;
  /** An ID that is unique within the message. */
  name: string;
  /** The data that the platform sends back to us when the button is clicked. */
  value: string;
}

export interface Attachment {
  name: string;
  type: string;
  content: Uint8Array<ArrayBuffer>;
  altText?: string;
}

export interface Image {
  url: string;
  altText: string;
}

export interface Message {
  text: string;
  /** Buttons for other numbers that the person may have meant. They are shown above `buttons`. */
  choices?: Button[];
  buttons?: Button[];
  image?: Image;
  /** True if this message replaces the one that was clicked. */
  inPlace?: boolean;
}

export interface Reply {
  /** True if only the person who asked should see the reply. */
  private: boolean;
  /** True after a click on Share. The private message must then be deleted, or have its buttons removed. */
  isShare?: boolean;
  /** The first choice, if the answer has files and they can be uploaded. */
  withFiles?: Message & {
    files: Attachment[];
    /** One sentence that says where else to get the answer, for when the files may not have arrived. */
    ifMissing?: string;
  };
  /** The second choice, if the answer has a linked picture and the platform accepts it. */
  withImage?: Message;
  /** The last choice, which has only text and buttons: the whole answer, or a summary that says where to find it. */
  message: Message;
}
